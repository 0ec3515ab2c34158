import type { Engine } from "../engine/engine.js";
import { UnreadableDataError } from "../errors/attachment-errors.js";
import { type AttachmentData, type FileData, filesOf, without } from "../file/file-data.js";
import type { UploadedFile } from "../file/uploaded-file.js";
import { type Amendment, AttachmentState } from "./attachment-state.js";
import { BaseAttacher, type SignalOptions } from "./base-attacher.js";
import { deletable, deleteAndNotify } from "./delete-files.js";
import type { Draft } from "./draft.js";
import { type AttacherOptions, PlainBinding } from "./plain-binding.js";
import { releaseCache } from "./promotion.js";

export interface FinalizeOptions extends SignalOptions {
  /** Writes the column. It runs once the file is stored, and before anything is deleted. */
  readonly save?: ((data: AttachmentData | null) => unknown) | undefined;
}

/**
 * One attachment, with no ORM: you write the row, and it looks after the files.
 *
 * @example
 * const attacher = images.attacher({ record: photo, name: "image" });
 * attacher.assign(fromPath("cat.jpg"));
 * await attacher.finalize({ save: () => db.update(photos).set(photo).where(eq(photos.id, photo.id)) });
 */
export class Attacher<M extends object = object, D = object> extends BaseAttacher<M, D, SignalOptions> {
  readonly #state: AttachmentState;
  readonly #binding: PlainBinding;
  /** Every change since the last `finalize`, for the files that those before the last have stored. */
  readonly #drafts = new Set<Draft>();

  /** @internal */
  constructor(engine: Engine, options: AttacherOptions) {
    const binding = new PlainBinding(options, () => this.#show());
    const state = new AttachmentState(engine, binding);
    super(state);
    Object.assign(state.context, options.context);
    this.#state = state;
    this.#binding = binding;
  }

  override async validate(options?: SignalOptions): Promise<boolean> {
    const isValid = await super.validate(options);
    this.#show();
    return isValid;
  }

  override async promote(options?: SignalOptions): Promise<UploadedFile<M, D> | null> {
    // A cached file that was never shown on the record cannot be in a row.
    const unseen = this.pending ? this.#state.draft : null;
    const file = await super.promote(options);
    this.#show();
    if (unseen) {
      await releaseCache(this.#state, unseen);
      unseen.cached = undefined;
    }
    return file;
  }

  /** Promotes if that is still to do, saves, and deletes the files that the change replaced. */
  async finalize({ save, signal }: FinalizeOptions = {}): Promise<void> {
    const state = this.#state;
    if (!state.draft && !this.isCached) return;
    const file = await this.promote({ signal });
    const { draft, data, engine } = state;
    await save?.(data);
    const unused = without([...deletable(state, this.#savedFiles()), ...this.#writtenFiles()], filesOf(data));
    const drafts = this.#end();
    const scope = state.scope();
    await engine.reporting(scope, () => deleteAndNotify(state, unused, signal));
    for (const ended of drafts) await releaseCache(state, ended);
    await engine.reporting(scope, async () => {
      await engine.notify("saved", file, scope);
      if (file && draft?.stash) await engine.notify("promoted", file, scope);
      if (draft?.stash) await engine.settings.afterUpload?.(draft.stash, scope);
    });
  }

  /** Abandons the change, and deletes what it stored. Call it only when you know that no row names the new file. */
  async rollback({ signal }: SignalOptions = {}): Promise<void> {
    const written = this.#writtenFiles();
    this.#state.change(null);
    this.#end();
    await this.#state.engine.delete(written, { signal });
  }

  /** Deletes the file and its derivatives, unless `keepFiles` is set. Call it once the row's deletion has committed. */
  async destroy({ signal }: SignalOptions = {}): Promise<void> {
    const state = this.#state;
    await deleteAndNotify(
      state,
      without([...deletable(state, filesOf(state.saved)), ...this.#writtenFiles()], []),
      signal,
    );
    this.#binding.show(null);
    for (const ended of this.#end()) await releaseCache(state, ended);
  }

  /** @internal */
  protected override async amend(amendment: Amendment, options: SignalOptions | undefined): Promise<void> {
    await super.amend(amendment, options);
    this.#show();
  }

  #show(): void {
    const { draft, errors } = this.#state;
    if (draft) this.#drafts.add(draft);
    this.#binding.show(errors.length > 0 ? undefined : draft?.data);
  }

  #end(): Draft[] {
    const drafts = [...this.#drafts];
    this.#drafts.clear();
    this.#binding.commit();
    this.#state.settleOn(null);
    return drafts;
  }

  #writtenFiles(): FileData[] {
    return [...this.#drafts].flatMap((draft) => draft.written);
  }

  // An unreadable column can be replaced. What it named is left for `sweep`.
  #savedFiles(): FileData[] {
    try {
      return filesOf(this.#state.saved);
    } catch (error) {
      if (error instanceof UnreadableDataError) return [];
      throw error;
    }
  }
}
