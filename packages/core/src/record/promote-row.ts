import type { Draft } from "../attacher/draft.js";
import { promoteFile } from "../attacher/promotion.js";
import type { Scope } from "../engine/scope.js";
import { AttachmentChangedError } from "../errors/attachment-errors.js";
import { type FileData, isSameFile } from "../file/file-data.js";
import type { Promoted } from "../processing/rendition.js";
import type { Link } from "./link.js";
import { readColumn } from "./read-column.js";
import type { ColumnUpdate } from "./update-column.js";

/** Promotes the cached file that a row names. A failure that is due to the row having moved on is reported as that. */
export async function promoteRowFile(
  link: Link,
  cached: FileData,
  draft: Draft | null,
  { rows, key, transaction }: Pick<ColumnUpdate, "rows" | "key" | "transaction">,
  scope: Scope,
): Promise<Promoted> {
  try {
    return await promoteFile(link.state, cached, draft, scope);
  } catch (error) {
    // Whoever promoted it first has deleted the cached file, perhaps in the middle of our reading it.
    const row = await rows.read(key, [link.attachment.attribute], transaction).catch(() => undefined);
    if (row === undefined || isSameFile(readColumn(link, row), cached)) throw error;
    throw new AttachmentChangedError(link.state.label());
  }
}
