import { isDeepStrictEqual } from "node:util";
import { brand } from "../copies/brand.js";
import type { Engine } from "../engine/engine.js";
import { type Context, labelOf, type Scope } from "../engine/scope.js";
import type { ValidationIssue } from "../errors/validation-errors.js";
import { type ColumnData, type FileData, isFileData } from "../file/file-data.js";
import { readable } from "../file/parse-column.js";
import type { AttachmentState } from "./attachment-state.js";
import type { Reordering } from "./reordering.js";

/** Ties a state to the place where its column lives. */
export interface Binding {
  /** Set for a column's value that came without its row. Any row may be the one that had its files. */
  readonly isRowUnknown?: true;
  /** The column as it was last saved, or undefined when it was not loaded. */
  read(): unknown;
  scope(context: Context, signal: AbortSignal | undefined): Scope;
  /** A draft was replaced or dropped. */
  draftChanged(): void;
}

export const NO_ERRORS: readonly ValidationIssue[] = [];

/** What one column of one record holds, whether one file or a list, and the changes that wait to be saved. */
export abstract class ColumnState<Data extends ColumnData = ColumnData> {
  static {
    brand(this, "ColumnState");
  }

  readonly engine: Engine;
  readonly binding: Binding;
  errors = NO_ERRORS;
  #context: Context | undefined;
  #column: unknown;
  #saved: Data | null = null;

  constructor(engine: Engine, binding: Binding) {
    this.engine = engine;
    this.binding = binding;
  }

  /** What the column would hold after a save. A source counts once it has been read. */
  abstract get data(): Data | null;

  abstract get changed(): boolean;

  /** The states of those of its files that have a draft. */
  abstract get drafted(): readonly AttachmentState[];

  abstract get reorderings(): readonly Reordering[];

  /** The state of one of its files, by a key of `itemsOf`. */
  abstract item(key: string | undefined): AttachmentState;

  abstract parse(column: unknown): Data | null;

  /** Drops the changes. */
  abstract reset(): void;

  get context(): Context {
    this.#context ??= {};
    return this.#context;
  }

  get saved(): Data | null {
    const column = this.binding.read();
    if (column !== this.#column) {
      this.#saved = this.parse(column);
      this.#column = column;
    }
    return this.#saved;
  }

  /** `saved`, or null for a column that cannot be read. */
  get readable(): Data | null {
    return readable(() => this.saved) ?? null;
  }

  /** Each draft and reordering that it has, for their turns. */
  get changes(): readonly Pick<Reordering, "turn">[] {
    return [...this.drafted.flatMap(({ draft }) => draft ?? []), ...this.reorderings];
  }

  scope(signal?: AbortSignal): Scope {
    return this.binding.scope(this.context, signal);
  }

  label(): string {
    return labelOf(this.scope());
  }

  /** Whether `other` is this attachment, on this instance of the row or on another. */
  isSameAttachment(other: object | undefined): boolean {
    if (other === this || !(other instanceof ColumnState)) return other === this;
    const [mine, theirs] = [this, other].map((state) => state.scope()) as [Scope, Scope];
    return (
      mine.key !== null &&
      mine.model === theirs.model &&
      mine.name === theirs.name &&
      isDeepStrictEqual(mine.key, theirs.key)
    );
  }

  storeKey(): string {
    return this.engine.storages.storeKey(this.scope());
  }

  isCached(data: { readonly id?: string | undefined } | null | undefined): data is FileData {
    const { cache = "cache" } = this.engine.settings;
    return isFileData(data) && data.storage === (typeof cache === "string" ? cache : cache(this.scope()));
  }
}
