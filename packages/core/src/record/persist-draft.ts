import { AttachmentChangedError } from "../errors/attachment-errors.js";
import { type AttachmentData, type FileData, isFileData, isSameFile } from "../file/file-data.js";
import { mergeEdits } from "../file/merge-edits.js";
import { amendRow } from "./amend-row.js";
import type { Unit } from "./journal.js";
import type { Link } from "./link.js";
import { readColumn } from "./read-column.js";

/** Whether the change starts from the file that the record was loaded with, as an edit of its metadata does. */
export function isEdit(link: Link): boolean {
  const start = link.state.draft?.origin.data;
  return isFileData(start) && isSameFile(start, readColumn(link, link.snapshot()));
}

/** Writes the attachment's change by compare-and-swap. An edit is merged with those that others have made since. */
export async function persistDraft(link: Link, unit: Unit): Promise<void> {
  const { state } = link;
  const { draft, saved: base, data: mine } = state;
  const merges = isFileData(base) && (!draft || isEdit(link));
  const apply = (current: FileData): AttachmentData | null => (merges ? mergeEdits(base, mine, current) : mine);
  try {
    await amendRow(link, { base, written: draft?.written ?? [], draft, stash: draft?.stash, apply }, unit);
  } catch (error) {
    // The file that was edited is gone, so no later save could succeed.
    if (error instanceof AttachmentChangedError && merges && state.draft === draft) state.change(null);
    throw error;
  }
}
