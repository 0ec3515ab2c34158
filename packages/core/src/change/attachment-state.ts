import type { Context } from "../engine/scope.js";
import { type AttachmentData, type FileData, isFileData } from "../file/file-data.js";
import { parseColumn } from "../file/parse-column.js";
import { UploadedFile } from "../file/uploaded-file.js";
import { type Binding, ColumnState, NO_ERRORS } from "./column-state.js";
import type { Draft } from "./draft.js";
import type { Reordering } from "./reordering.js";

/** A change to a file's derivatives, metadata or place, with the files that were stored for it. */
export interface Amendment {
  /** The file that the work was done on. */
  readonly base: FileData;
  readonly written: readonly FileData[];
  apply(current: FileData): AttachmentData | null;
}

/** One file of one record, and the change that waits to be saved: a single attachment, or an item of a list. */
export class AttachmentState extends ColumnState<AttachmentData> {
  /** Set while a form's remove flag is on. It keeps what was assigned, in case the flag goes off again. */
  overruled: { draft: Draft | null } | undefined;
  #draft: Draft | null = null;
  #shown: AttachmentData | undefined;
  #file: UploadedFile | undefined;

  /** Its key in its list. A single attachment has none. */
  get key(): string | undefined {
    return undefined;
  }

  /** The state of the whole column. */
  get column(): ColumnState {
    return this;
  }

  get draft(): Draft | null {
    return this.#draft;
  }

  change(draft: Draft | null): void {
    this.#draft = draft;
    this.errors = NO_ERRORS;
    this.binding.draftChanged();
  }

  /** Drops or puts back a draft as a save ends, without disturbing followers, who have saves of their own. */
  settleOn(draft: Draft | null): void {
    this.#draft = draft;
    this.overruled = undefined;
  }

  reset(): void {
    if (!this.#draft) return;
    this.overruled = undefined;
    this.change(null);
  }

  /** Removing a file from a column that is known to be empty changes nothing. */
  get changed(): boolean {
    return this.#draft !== null && !(this.#draft.isRemoval && this.binding.read() === null);
  }

  get drafted(): readonly AttachmentState[] {
    return this.#draft ? [this] : [];
  }

  get reorderings(): readonly Reordering[] {
    return [];
  }

  item(): AttachmentState {
    return this;
  }

  get data(): AttachmentData | null {
    const data = this.#draft?.data;
    return data === undefined ? this.saved : data;
  }

  get file(): UploadedFile | null {
    const { data, key } = this;
    if (!isFileData(data)) return null;
    if (!this.#file || this.#shown !== data) {
      const keyed = key === undefined ? data : { ...data, key };
      this.#file = new UploadedFile(keyed, this.engine, this.#draft?.write, this.column);
      this.#shown = data;
    }
    return this.#file;
  }

  parse(column: unknown): AttachmentData | null {
    return parseColumn(column, this);
  }
}

/** An item of a list. It has the list's context, and reads its saved form with `read`. */
export class ItemState extends AttachmentState {
  readonly #list: ColumnState;
  readonly #key: string;

  constructor(list: ColumnState, key: string, { read, draftChanged }: Omit<Binding, "scope">) {
    super(list.engine, { read, draftChanged, scope: (_context, signal) => ({ ...list.scope(signal), item: key }) });
    this.#list = list;
    this.#key = key;
  }

  override get key(): string {
    return this.#key;
  }

  override get column(): ColumnState {
    return this.#list;
  }

  override get context(): Context {
    return this.#list.context;
  }
}
