import { isDeepStrictEqual } from "node:util";
import { groupBy } from "../collections/group-by.js";
import type { RowKey } from "../engine/scope.js";
import { VERSION } from "../proof/stamps.js";
import type { RowText } from "../rows/row-access.js";
import type { Entry } from "./entry.js";

/** Reads the rows for a statement that cannot carry a condition on their columns. Each item is one row's entries. */
export async function aimUnguarded(rows: readonly (readonly Entry[])[]): Promise<void> {
  const found = await lockAll(rows);
  for (const entries of rows) for (const entry of entries) await entry.aim(entry.target, found.get(entries) ?? null);
  // With no lock, a stamp is the displaced file's only if the row named that file all along.
  const isAtRisk = ({ target, displaced }: Entry): boolean =>
    target.transaction === undefined && displaced.some((file) => file[VERSION] !== undefined);
  const again = await lockAll(rows.filter((entries) => entries.some(isAtRisk)));
  for (const [entries, text] of again) {
    if (isDeepStrictEqual(text, found.get(entries))) continue;
    // A write that builds on the row is swapped in apart from the statement, and takes aim again for that.
    for (const entry of entries) if (!entry.needsRow) await entry.aim(entry.target, null);
  }
}

/** Each row's columns as they are now, or null. */
export async function lockAll(rows: readonly (readonly Entry[])[]): Promise<Map<readonly Entry[], RowText | null>> {
  const found = new Map<readonly Entry[], RowText | null>();
  for (const table of groupBy(rows, ([entry]) => entry?.target.rows)) {
    const { target } = table[0][0] as Entry;
    const keys = table.map(([entry]) => entry?.target.key as RowKey);
    const attributes = [...new Set(table.flat().map(({ attribute }) => attribute))];
    const texts = await target.rows.lock(keys, attributes, target.transaction);
    for (const [index, entries] of table.entries()) found.set(entries, texts[index]?.text ?? null);
  }
  return found;
}
