import { deletable } from "../attacher/delete-files.js";
import type { Draft } from "../attacher/draft.js";
import type { RowKey } from "../engine/scope.js";
import { AttachmentChangedError } from "../errors/attachment-errors.js";
import { type AttachmentData, type FileData, filesOf, without } from "../file/file-data.js";
import { mergeEdits } from "../file/merge-edits.js";
import type { Stash } from "../processing/run-processors.js";
import { newEntry } from "./entry.js";
import { RECORD, type Unit } from "./journal.js";
import type { Link } from "./link.js";
import { promoteRowFile } from "./promote-row.js";
import { stamp } from "./stamps.js";
import { updateColumn } from "./update-column.js";

export interface RowAmendment {
  readonly base: AttachmentData | null;
  readonly written: readonly FileData[];
  readonly draft?: Draft | null;
  readonly stash?: Stash | undefined;
  apply(current: FileData): AttachmentData | null;
}

/** Writes one attachment's column if the row still names `base`. What that displaces goes when the unit settles. */
export async function amendRow(link: Link, amendment: RowAmendment, { journal, transaction }: Unit): Promise<void> {
  const { state } = link;
  const { base, written, draft = null } = amendment;
  const entry = newEntry("amend", link, draft);
  const next = async (current: AttachmentData | null): Promise<AttachmentData | null> => {
    const data = amendment.apply(current as FileData);
    entry.before = current;
    entry.displaced = await stamp(state, deletable(state, without(filesOf(current), filesOf(data))));
    return data;
  };
  entry.written = await stamp(state, written);
  try {
    entry.after = await updateColumn(link, { rows: entry.rows, key: entry.key as RowKey, transaction, base, next });
  } catch (error) {
    // After any other failure the swap may have happened, so the new files stay.
    if (error instanceof AttachmentChangedError) {
      draft?.undo();
      await state.engine.discard(written, state.scope());
    }
    throw error;
  }
  entry.stash = amendment.stash;
  link.show(entry.after, true);
  if (draft && state.draft === draft) {
    state.settleOn(null);
    link.markChanged();
  }
  await journal[RECORD]([entry]);
}

/** Promotes the cached file that a saved record names, and swaps it into the row. */
export async function promoteRow(
  link: Link,
  cached: FileData,
  unit: Unit,
  signal: AbortSignal | undefined,
): Promise<void> {
  const target = { rows: link.owner.records.rowsOf(link.record), key: link.key, transaction: unit.transaction };
  const { data, written, stash } = await promoteRowFile(link, cached, null, target, link.state.scope(signal));
  await amendRow(link, { base: cached, written, stash, apply: (current) => mergeEdits(cached, data, current) }, unit);
}
