import type { Draft } from "../change/draft.js";
import { promoteFile } from "../change/promotion.js";
import { AttachmentChangedError } from "../errors/attachment-errors.js";
import { type FileData, isSameFile } from "../file/file-data.js";
import { mergeEdits } from "../file/merge-edits.js";
import type { Link } from "../model/link.js";
import { readColumn } from "../model/read-column.js";
import type { Promoted } from "../processing/rendition.js";
import type { Intent, Target } from "./entry.js";

export interface PromoteOptions {
  /** The change that cached the file, for its options. */
  readonly draft?: Draft | null;
  /** The cached copy, if it is to go once it is promoted. */
  readonly upload?: FileData | undefined;
  readonly signal?: AbortSignal | undefined;
}

/** Stores the cached file that a row names, for a swap. A failure that is due to the row having moved on is reported as that. */
export async function promoteRowFile(
  link: Link,
  cached: FileData,
  target: Target,
  options: PromoteOptions,
): Promise<Intent> {
  const { state, attachment } = link;
  const { rows, key, transaction } = target;
  try {
    const promoted = await promoteFile(state, cached, options.draft ?? null, { ...state.scope(options.signal), key });
    return promotion(cached, promoted, options.upload);
  } catch (error) {
    // Whoever promoted it first has deleted the cached file, perhaps in the middle of our reading it.
    const row = key ? await rows.read(key, [attachment.attribute], transaction).catch(() => undefined) : undefined;
    if (row === undefined || (row && isSameFile(readColumn(link, row), cached))) throw error;
    throw new AttachmentChangedError(state.label());
  }
}

/** Puts a promoted file in its cached file's place, with the edits that the row has gained meanwhile. */
export function promotion(cached: FileData, { data, written, stash }: Promoted, upload?: FileData): Intent {
  return {
    base: cached,
    next: (current) => mergeEdits(cached, data, current as FileData),
    made: written,
    upload,
    stash,
  };
}
