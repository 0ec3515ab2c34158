import type { AttachmentState } from "../change/attachment-state.js";
import type { Draft } from "../change/draft.js";
import type { Reordering } from "../change/reordering.js";
import { TempFiles } from "../content/temp-files.js";
import { type AttachmentData, type ColumnData, type FileData, isSameFile } from "../file/file-data.js";
import { type Items, putItem } from "../file/list-data.js";
import type { Rendition } from "../processing/rendition.js";
import type { Stash } from "../processing/run-processors.js";
import { type Stamped, stamp } from "../proof/stamps.js";

/** What a write is to do to one file. */
export interface Intent {
  /** The file that must still be there, whatever its metadata and derivatives. Absent to replace any. */
  readonly base?: AttachmentData | null | undefined;
  next(current: AttachmentData | null): AttachmentData | null;
  readonly made?: readonly FileData[];
  readonly upload?: FileData | undefined;
  /** Present when the write puts a promoted file in the row. */
  readonly stash?: Stash | undefined;
}

/** All that one write does to its column. */
export interface Changes {
  readonly parts: readonly Part[];
  readonly reorderings?: readonly Reordering[];
  /** Throws if the column may not go from the one to the other. */
  check?(before: ColumnData | null, after: ColumnData | null): void;
}

/** A write's share in one file of its column: the only one, or an item of a list. */
export class Part {
  readonly state: AttachmentState;
  /** The change that is being written. Null for a part that has none, such as a promotion. */
  readonly draft: Draft | null;
  /** It gives a saved item another file. Were the item gone, that would bring it back. */
  readonly isReplacement: boolean;
  #intent: Intent = { next: () => null };
  #made: readonly Stamped[] = [];
  #data: AttachmentData | null = null;
  #isStale = false;
  #rendition: Rendition | undefined;
  #temp: TempFiles | undefined;

  static async of(state: AttachmentState, intent: Intent): Promise<Part> {
    const part = new Part(state, null);
    await part.intend(intent);
    return part;
  }

  constructor(state: AttachmentState, draft: Draft | null) {
    this.state = state;
    this.draft = draft;
    this.isReplacement = state.key !== undefined && draft !== null && !draft.isRemoval && state.saved !== null;
  }

  get intent(): Intent {
    return this.#intent;
  }

  get made(): readonly Stamped[] {
    return this.#made;
  }

  /** What the file is after the write. */
  get data(): AttachmentData | null {
    return this.#data;
  }

  /** Whether the row has lost what the part was to work on. */
  get isStale(): boolean {
    return this.#isStale;
  }

  /** The file as it was processed ahead of its statement, until it is stored. */
  get rendition(): Rendition | undefined {
    return this.#rendition;
  }

  async render(make: (temp: TempFiles) => Promise<Rendition>): Promise<void> {
    this.#temp = new TempFiles();
    this.#rendition = await make(this.#temp);
  }

  dropRendition(): Promise<void> | undefined {
    const temp = this.#temp;
    this.#rendition = this.#temp = undefined;
    return temp?.dispose();
  }

  async intend(intent: Intent): Promise<void> {
    this.#intent = intent;
    if (intent.made?.length) this.#made = await stamp(this.state, intent.made);
  }

  /** Makes its change in `items`, unless it is stale. `isSeen` says that they come from a row. */
  applyTo(items: Items, isSeen: boolean): void {
    const { key } = this.state;
    const { base, next } = this.#intent;
    const current = items.get(key) ?? null;
    this.#isStale =
      base === undefined ? this.isReplacement && isSeen && !current : !isSeen || !isSameFile(current, base);
    if (!this.#isStale) putItem(items, key, next(current));
    this.#data = (!this.#isStale && items.get(key)) || null;
  }
}
