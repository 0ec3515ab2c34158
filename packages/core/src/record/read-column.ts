import { UnreadableDataError } from "../errors/attachment-errors.js";
import type { AttachmentData } from "../file/file-data.js";
import type { Link } from "./link.js";
import type { RowValues } from "./row-access.js";

/** What a row's column holds, or undefined when that cannot be read. */
export function readColumn({ state, attachment }: Link, row: RowValues | null): AttachmentData | null | undefined {
  try {
    return state.parse(row?.[attachment.attribute] ?? null);
  } catch (error) {
    if (error instanceof UnreadableDataError) return undefined;
    throw error;
  }
}
