import { type Group, groupBy } from "../collections/group-by.js";
import type { RowKey } from "../engine/scope.js";
import { type FileRef, fileName } from "../file/file-data.js";
import { attributesOf, readNames } from "../model/read-column.js";
import type { Ending } from "../proof/write.js";
import { isFailedTransaction } from "../rows/outcome.js";
import type { FoundRow } from "../rows/row-access.js";
import type { Entry } from "../write/entry.js";

/** All that is known of one row as its settlement begins. */
export interface RowEnd {
  readonly ending: Ending;
  readonly found?: FoundRow | undefined;
  /** Whether the transaction left this file in any row that it wrote. */
  readonly isNamed?: (file: FileRef) => boolean;
}

export interface LastRead {
  /** PostgreSQL will answer the COMMIT with success, and commit nothing. */
  readonly hasFailed: boolean;
  /** The end of a row's writes, given that COMMIT succeeded. */
  endOf(entries: readonly Entry[]): RowEnd;
}

/** Reads the written rows inside their transaction, which sees them as it wrote them, whoever routes the query. */
export async function readLast(rows: readonly Group<Entry>[], transaction: unknown): Promise<LastRead> {
  const ends = new Map<Entry, RowEnd>();
  const named = new Set<string>();
  const isNamed = (file: FileRef): boolean => named.has(fileName(file));
  let cause: unknown;
  for (const table of groupBy(
    rows.filter(([entry]) => entry.target.key),
    ([entry]) => entry.target.rows,
  )) {
    const { link, target } = table[0][0];
    try {
      const keys = table.map(([entry]) => entry.target.key as RowKey);
      const found = await target.rows.readLast(keys, attributesOf(link), transaction);
      for (const [index, entries] of table.entries()) {
        const last = found[index] ?? undefined;
        const row = last ? readNames(entries[0].link, last.text) : null;
        for (const file of Object.values(row ?? {}).flatMap((names) => names ?? [])) named.add(fileName(file));
        for (const entry of entries) ends.set(entry, { ending: { outcome: "committed", row }, found: last, isNamed });
      }
    } catch (error) {
      cause = error;
    }
  }
  // A statement that was answered while the read was under way may have come after it.
  const endOf = (entries: readonly Entry[]): RowEnd =>
    ends.get(entries.at(-1) as Entry) ?? { ending: { outcome: "committed", row: undefined, cause } };
  return { hasFailed: isFailedTransaction(cause), endOf };
}
