import { isDeepStrictEqual } from "node:util";
import type { RowKey } from "../engine/scope.js";
import { AttachmentChangedError } from "../errors/attachment-errors.js";
import { HoldfastError } from "../errors/holdfast-error.js";
import { type AttachmentData, isSameFile } from "../file/file-data.js";
import { rowValues } from "./attachment.js";
import type { Link } from "./link.js";
import type { RowAccess, RowText } from "./row-access.js";

export interface ColumnUpdate {
  readonly rows: RowAccess;
  readonly key: RowKey;
  readonly transaction?: unknown;
  /** The row, if it was read a moment ago. */
  readonly known?: RowText | undefined;
  /** The file that the column must still name. Its metadata and derivatives may have changed. */
  readonly base: AttachmentData | null;
  next(current: AttachmentData | null): AttachmentData | null | Promise<AttachmentData | null>;
}

const MAX_ATTEMPTS = 200;

/** Compare-and-swap, again and again while only the file's metadata or derivatives change under it. */
export async function updateColumn(link: Link, update: ColumnUpdate): Promise<AttachmentData | null> {
  const { rows, key, transaction, base } = update;
  const { state, attachment } = link;
  const { attribute } = attachment;
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const row = (attempt === 0 && update.known) || (await rows.read(key, [attribute], transaction));
    const text = row?.[attribute] ?? null;
    const current = state.parse(text);
    if (!row || !isSameFile(current, base)) throw new AttachmentChangedError(state.label());
    const next = await update.next(current);
    if (isDeepStrictEqual(JSON.parse(JSON.stringify(next)), current)) return current;
    if (await rows.swap(key, attribute, text, rowValues(attachment, next), transaction)) return next;
  }
  throw new HoldfastError(
    "row_contended",
    `${state.label()} changed under each of ${MAX_ATTEMPTS} attempts to write it.`,
  );
}
