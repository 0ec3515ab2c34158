import { annotate } from "../change/change.js";
import type { Turn } from "../change/draft.js";
import type { Reordering } from "../change/reordering.js";
import { type ColumnData, filesOf, isSameFile } from "../file/file-data.js";
import type { Link } from "../model/link.js";
import type { RowValues } from "../rows/row-access.js";
import type { Changes, Part } from "./part.js";

/** What one write does to its instance, and the way back. */
export class InstanceView {
  readonly #link: Link;
  readonly #drafted: readonly Part[];
  readonly #reorderings: readonly Reordering[];
  readonly #makeNew: (() => void) | undefined;
  #former: RowValues | undefined;
  #shown: ColumnData | null | undefined;
  #isPutBack = false;

  constructor(link: Link, { parts, reorderings = [] }: Changes, isInsert: boolean) {
    this.#link = link;
    this.#drafted = parts.filter(({ draft }) => draft);
    this.#reorderings = reorderings;
    this.#makeNew = isInsert ? rememberNew(link) : undefined;
    for (const { draft } of this.#drafted) draft?.take();
    for (const reordering of reorderings) reordering.take();
  }

  /** Whether the write is of changes that waited on the instance, as a promotion is not. */
  get hasChanges(): boolean {
    return this.#drafted.length > 0 || this.#reorderings.length > 0;
  }

  get isPutBack(): boolean {
    return this.#isPutBack;
  }

  /** Whether the instance still has these changes just as they were put back. */
  get isUntouched(): boolean {
    const waits = ({ state, draft }: Part): boolean => state.draft === draft && draft?.turn !== "taken";
    return this.#drafted.every(waits) && this.#reorderings.every(({ turn }) => turn !== "taken");
  }

  /** `isSaved` tells the ORM that the row holds the data already. */
  show(data: ColumnData | null, isSaved: boolean): void {
    if (!isSaved && data === this.#shown) return;
    this.#former ??= this.#link.snapshot();
    this.#shown = data;
    this.#link.show(data, isSaved);
  }

  /** The changes are in the row, and no longer wait. */
  finish(): void {
    for (const { state, draft } of this.#drafted) if (state.draft === draft) state.settleOn(null);
    for (const reordering of this.#reorderings) reordering.drop();
  }

  /** Undoes `show` and `finish`. Put back the latest write first. */
  putBack(turn: Exclude<Turn, "taken">, isVoid: boolean): void {
    if (this.#isPutBack) return;
    this.#isPutBack = true;
    const { owner, record } = this.#link;
    if (this.#former) owner.records.set(record, this.#former, true);
    for (const part of this.#drafted) giveBack(part, turn, isVoid);
    for (const reordering of this.#reorderings.toReversed()) reordering.giveBack(turn);
    this.#link.markChanged();
    this.#makeNew?.();
  }
}

function giveBack({ state, draft, data }: Part, turn: Exclude<Turn, "taken">, isVoid: boolean): void {
  if (!draft) return;
  draft.giveBack(turn, isVoid ? [] : filesOf(data));
  const later = state.draft === draft ? null : state.draft;
  // An edit of the file that is being taken back has nothing to land on, so it joins that file's change.
  const edit = later?.change.state === "edited" && isSameFile(later.change.base, data) ? later.change : undefined;
  if (edit) draft.advance((change) => annotate(change, edit.base, edit.file));
  if (edit && later?.turn === "waiting") draft.renew();
  if (!state.draft || edit) state.settleOn(draft);
}

function rememberNew({ owner: { records }, record }: Link): () => void {
  if (records.rememberNew) return records.rememberNew(record);
  const chosen = records.keyOf(record);
  return () => {
    records.markNew?.(record);
    if (chosen && !records.keyOf(record)) records.set(record, chosen, false);
  };
}
