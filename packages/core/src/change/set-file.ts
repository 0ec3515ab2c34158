import { type FileData, isSameFile } from "../file/file-data.js";
import { PROVENANCE, type UploadedFile } from "../file/uploaded-file.js";
import type { AttachmentState } from "./attachment-state.js";
import { annotate, type Unstored } from "./change.js";
import { ColumnState } from "./column-state.js";
import { Draft } from "./draft.js";

/** `attacher.set(file)`. The attachment's own file with other metadata is an edit. Any other file is given as it is. */
export function setFile(state: AttachmentState, file: UploadedFile): void {
  const { draft } = state;
  if (!draft || draft.turn === "taken" || !isSameFile(draft.data, file.data) || !file[PROVENANCE]().holder) {
    state.change(new Draft(changeFor(state, file)));
    return;
  }
  // The file is that of the waiting change, which has to keep what it has cached or stored.
  draft.advance((change) => annotate(change, draft.data as FileData, file.data));
  draft.renew();
  state.change(draft);
}

function changeFor(state: AttachmentState, file: UploadedFile): Unstored {
  const { holder, base } = file[PROVENANCE]();
  const beingSaved = state.draft?.turn === "taken" ? state.draft.data : undefined;
  const own = [beingSaved, state.readable].find((data): data is FileData => isSameFile(data, file.data));
  if (own) {
    // A file that was read from a column can differ in its metadata alone. Its derivatives may be out of date.
    return { state: "edited", base: own, file: holder ? { ...own, metadata: file.data.metadata } : file.data };
  }
  const mayBeOwn = state.isSameAttachment(holder) || (holder instanceof ColumnState && holder.binding.isRowUnknown);
  const isEditOfAnother = mayBeOwn && base !== file.data;
  return isEditOfAnother ? { state: "edited", base, file: file.data } : { state: "given", file: file.data, holder };
}
