import { BaseAttacher } from "../attacher/base-attacher.js";
import { removal } from "../change/assign.js";
import type { Amendment, AttachmentState } from "../change/attachment-state.js";
import type { Dependent } from "../change/draft.js";
import type { FileData } from "../file/file-data.js";
import type { Persistence, PersistOptions } from "./persistence.js";

/**
 * One attachment of an ORM record, or one item of its list. With no unsaved change, the methods that change derivatives,
 * metadata or place write the row at once, as `atomicPersist` does.
 */
export class RecordAttacher<M extends object = object, D = object, T = unknown> extends BaseAttacher<
  M,
  D,
  PersistOptions<T>
> {
  readonly #state: AttachmentState;
  readonly #persistence: Persistence;

  /** @internal */
  constructor(state: AttachmentState, column: Persistence) {
    super(state);
    this.#state = state;
    this.#persistence = column.of(state);
  }

  /** Removes the file at the next save. `dependent` overrides what its followers declared. */
  remove({ dependent }: { readonly dependent?: Dependent } = {}): void {
    this.#state.change(removal({ dependent }));
  }

  /** Saves this attachment through the ORM. A new file or a removal replaces whatever the row holds by now. */
  persist(options: PersistOptions<T> = {}): Promise<void> {
    return this.#persistence.persist(options);
  }

  /**
   * Writes this attachment's column and its followers', and no other. It keeps concurrent edits to its metadata and derivatives.
   * Rejects with `AttachmentChangedError` if the row's file is no longer the one that the record was loaded with.
   */
  atomicPersist(options: PersistOptions<T> = {}): Promise<void> {
    return this.#persistence.atomicPersist(options);
  }

  /** Promotes the row's cached file. Rejects with `AttachmentChangedError`, leaving nothing behind, if the row moves on. */
  atomicPromote(options: PersistOptions<T> = {}): Promise<void> {
    return this.#persistence.atomicPromote(options);
  }

  /** Does what `hooks: false` left undone: promotes the saved file, and deletes the files that it replaced. */
  finalize(options: PersistOptions<T> = {}): Promise<void> {
    return this.#persistence.finalize(options);
  }

  /** Deletes the file and its derivatives, by emptying the column, or because this instance's row was deleted. */
  destroy(options: PersistOptions<T> = {}): Promise<void> {
    return this.#persistence.destroy(options);
  }

  /** @internal */
  protected override async amend(amendment: Amendment, options: PersistOptions<T> | undefined): Promise<void> {
    if (this.#state.changed) return super.amend(amendment, options);
    const { base, written, apply } = amendment;
    const intent = { base, made: written, next: (current: unknown) => apply(current as FileData) };
    await this.#persistence.amend(this.#state, intent, options ?? {});
  }
}
