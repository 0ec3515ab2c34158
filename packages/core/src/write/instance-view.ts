import { annotate } from "../change/change.js";
import type { Draft, Turn } from "../change/draft.js";
import { type AttachmentData, type FileRef, isSameFile } from "../file/file-data.js";
import type { Link } from "../model/link.js";
import type { RowValues } from "../rows/row-access.js";

/** What one write does to its instance, and the way back. */
export class InstanceView {
  /** The change that is being written. Null for a write that has none, such as a promotion. */
  readonly draft: Draft | null;
  readonly #link: Link;
  readonly #makeNew: (() => void) | undefined;
  #former: RowValues | undefined;
  #shown: AttachmentData | null | undefined;
  #isPutBack = false;

  constructor(link: Link, draft: Draft | null, isInsert: boolean) {
    this.draft = draft;
    this.#link = link;
    this.#makeNew = isInsert ? rememberNew(link) : undefined;
    draft?.take();
  }

  get isPutBack(): boolean {
    return this.#isPutBack;
  }

  /** `isSaved` tells the ORM that the row holds the data already. */
  show(data: AttachmentData | null, isSaved: boolean): void {
    if (!isSaved && data === this.#shown) return;
    this.#former ??= this.#link.snapshot();
    this.#shown = data;
    this.#link.show(data, isSaved);
  }

  /** The change is in the row, and no longer waits. */
  finish(): void {
    if (this.draft && this.#link.state.draft === this.draft) this.#link.state.settleOn(null);
  }

  /** Undoes `show` and `finish`, for a write of `data`. Put back the latest write first. */
  putBack(data: AttachmentData | null, turn: Exclude<Turn, "taken">, spent: readonly FileRef[]): void {
    if (this.#isPutBack) return;
    this.#isPutBack = true;
    const { draft } = this;
    const { state, owner, record } = this.#link;
    if (this.#former) owner.records.set(record, this.#former, true);
    if (draft) {
      draft.giveBack(turn, spent);
      const later = state.draft === draft ? null : state.draft;
      // An edit of the file that is being taken back has nothing to land on, so it joins that file's change.
      const edit = later?.change.state === "edited" && isSameFile(later.change.base, data) ? later.change : undefined;
      if (edit) draft.advance((change) => annotate(change, edit.base, edit.file));
      if (edit && later?.turn === "waiting") draft.renew();
      if (!state.draft || edit) state.settleOn(draft);
    }
    this.#link.markChanged();
    this.#makeNew?.();
  }
}

function rememberNew({ owner: { records }, record }: Link): () => void {
  if (records.rememberNew) return records.rememberNew(record);
  const chosen = records.keyOf(record);
  return () => {
    records.markNew?.(record);
    if (chosen && !records.keyOf(record)) records.set(record, chosen, false);
  };
}
