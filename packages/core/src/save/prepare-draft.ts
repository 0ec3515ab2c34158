import type { AttachmentState } from "../change/attachment-state.js";
import { type Change, madeBy, store } from "../change/change.js";
import { ColumnState } from "../change/column-state.js";
import { copySpent } from "../change/copy-spent.js";
import type { Draft } from "../change/draft.js";
import { promoteFile } from "../change/promotion.js";
import { mapConcurrently } from "../collections/map-concurrently.js";
import { FileNotFoundError } from "../errors/storage-errors.js";
import { type ColumnData, type FileData, filesOf, isSameFile, without } from "../file/file-data.js";
import { itemsOf } from "../file/list-data.js";
import { mergeEdits } from "../file/merge-edits.js";
import { Link } from "../model/link.js";
import { readColumn } from "../model/read-column.js";
import type { Unit } from "../settlement/journal.js";
import type { Changes, Intent, Part } from "../write/part.js";
import { amendRow } from "./amend-row.js";
import { storesOnSave } from "./save-options.js";

export interface Preparation {
  readonly transaction: unknown;
  /** Does whatever is to be done with a cached file before the statement. */
  store(cached: FileData): Promise<void> | undefined;
  /** The file that a change which is no edit may replace. Any by default. */
  readonly base?: Intent["base"];
}

/** Gets one change's files ready for its statement. Even when it rejects, the part knows what was stored. */
export async function preparePart(link: Link, part: Part, { transaction, store, base }: Preparation): Promise<void> {
  const { state } = part;
  const draft = part.draft as Draft;
  try {
    await secureFiles(link, state, draft, transaction);
    if (state.isCached(draft.data)) await store(draft.data);
    await draft.write?.();
  } finally {
    await part.intend({ ...intentOf(draft), base: draft.base ?? base });
  }
}

/** Writes a column's changes with no save of the record, if the row still has the files that they were made to. */
export function persistChanges(link: Link, changes: Changes, unit: Unit): Promise<void> {
  const prepare = (part: Part): Promise<void> => {
    const { state } = part;
    const draft = part.draft as Draft;
    const store: Preparation["store"] = (cached) =>
      storesOnSave(link, draft) ? promoteDraft(state, draft, cached) : undefined;
    return preparePart(link, part, { transaction: unit.transaction, store, base: state.saved });
  };
  const { concurrency } = link.state.engine.settings;
  return amendRow(link, changes, unit, () => mapConcurrently(changes.parts, concurrency, prepare));
}

/** Sees to it that every file which the change names is in a storage, and that no row owns it. */
async function secureFiles(link: Link, state: AttachmentState, draft: Draft, transaction: unknown): Promise<void> {
  const { change } = draft;
  const scope = state.scope(draft.options.signal);
  if (change.state === "spent" || (change.state === "given" && (await wasDropped(link, change, transaction)))) {
    await copySpent(state, draft, scope);
  }
  if (draft.data === undefined) throw new FileNotFoundError(draft.source?.filename ?? "");
  if (draft.source) return;
  // Files that came through `set()` may have been deleted since the app got hold of them.
  const given = without(filesOf(draft.data), [...filesOf(draft.base ?? null), ...madeBy(draft.change)]);
  for (const file of given) {
    if (!(await state.engine.file(file).exists({ signal: scope.signal }))) throw new FileNotFoundError(file.id);
  }
}

/** Whether the file was read from a row that has let go of it. Its deletion may be under way, or waiting in a queue. */
async function wasDropped(
  link: Link,
  { file, holder }: Extract<Change, { state: "given" }>,
  transaction: unknown,
): Promise<boolean> {
  if (holder instanceof ColumnState && holder.binding.isRowUnknown) return true;
  const former = holder instanceof ColumnState && holder.binding instanceof Link ? holder.binding : undefined;
  if (!former || former.attachment.retention === Number.POSITIVE_INFINITY) return false;
  const names = (data: ColumnData | null | undefined): boolean =>
    [...itemsOf(data).values()].some((item) => isSameFile(item, file));
  const isOwnColumn = link.state.isSameAttachment(former.state);
  // Our transaction can read only a table that is known to be in its database.
  const key = isOwnColumn || former.rows !== link.rows ? null : former.owner.records.keyOf(former.record);
  if (!key) return isOwnColumn || !names(former.state.readable);
  const row = await former.rows.read(key, [former.attachment.attribute], transaction);
  return !row || !names(readColumn(former, row));
}

export async function promoteDraft(state: AttachmentState, draft: Draft, cached: FileData): Promise<void> {
  const promoted = await promoteFile(state, cached, draft, state.scope(draft.options.signal));
  draft.advance((change) => store(change, promoted));
}

/** A new file or a removal replaces whatever the row holds. An edit is merged with those that others have made since. */
function intentOf({ base, data = null, change, upload, stash }: Draft): Intent {
  const next: Intent["next"] = (current) => (base ? mergeEdits(base, data, current as FileData) : data);
  return { base, next, made: madeBy(change), upload, stash };
}
