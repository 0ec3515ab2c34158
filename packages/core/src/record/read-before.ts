import { deletable } from "../attacher/delete-files.js";
import type { RowKey } from "../engine/scope.js";
import { filesOf } from "../file/file-data.js";
import type { Entry } from "./entry.js";
import { readColumn } from "./read-column.js";
import { stamp } from "./stamps.js";

/** Learns what one row holds from the database, since the instance may be stale or partly loaded. */
export async function readBefore(entries: readonly Entry[], transaction: unknown): Promise<void> {
  const { rows, key } = entries[0] as Entry;
  const attributes = entries.map(({ link }) => link.attachment.attribute);
  const read = (): ReturnType<typeof rows.read> => rows.read(key as RowKey, attributes, transaction);
  const row = await read();
  if (!row) return;
  for (const entry of entries) {
    const { state } = entry.link;
    // An unreadable column can be replaced. What it named is left for `sweep`.
    entry.before = readColumn(entry.link, row) ?? null;
    entry.displaced = await stamp(state, deletable(state, filesOf(entry.before)));
  }
  const stamped = entries.filter(({ displaced }) => displaced.some(({ version }) => version !== undefined));
  if (transaction !== undefined || stamped.length === 0) return;
  // With no lock, a stamp is the displaced file's only if the row named that file all along.
  const again = await read();
  for (const entry of stamped) {
    if (again?.[entry.link.attachment.attribute] !== row[entry.link.attachment.attribute]) entry.displaced = [];
  }
}
