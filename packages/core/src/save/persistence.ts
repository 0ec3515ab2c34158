import type { SignalOptions } from "../attacher/base-attacher.js";
import type { AttachmentState } from "../change/attachment-state.js";
import { filesOf } from "../file/file-data.js";
import { itemsOf } from "../file/list-data.js";
import { type Link, linksOf } from "../model/link.js";
import { FilesKeptError } from "../proof/files-kept-error.js";
import { AFTER_COMMIT, inUnit, type Unit } from "../settlement/journal.js";
import { disposePostponed, hasPostponedDelete, postponedUpload } from "../settlement/postponed.js";
import { type Intent, Part } from "../write/part.js";
import { type Cached, cachedFiles } from "../write/promote-row.js";
import { amendRow, promoteRow } from "./amend-row.js";
import { persistChanges } from "./prepare-draft.js";
import { RecordValidation } from "./record-validation.js";

export interface PersistOptions<T = unknown> extends SignalOptions {
  /** The ORM's transaction. By default, the ambient one if there is one. */
  readonly transaction?: T | undefined;
}

export type UnitFinder = (record: object, transaction: unknown) => Unit | undefined;

/** How an attacher writes its row. With `item`, what it promotes or destroys is that file alone. */
export class Persistence {
  readonly #link: Link;
  readonly #findUnit: UnitFinder;
  readonly #item: AttachmentState | undefined;

  constructor(link: Link, findUnit: UnitFinder, item?: AttachmentState) {
    this.#link = link;
    this.#findUnit = findUnit;
    this.#item = item;
  }

  of(item: AttachmentState): Persistence {
    return new Persistence(this.#link, this.#findUnit, item);
  }

  async persist({ transaction }: PersistOptions): Promise<void> {
    const { owner, record, attachment } = this.#link;
    await owner.records.save(record, [attachment.name], transaction);
  }

  async atomicPersist(options: PersistOptions): Promise<void> {
    const { owner, record, attachment } = this.#link;
    const links = linksOf(owner, record, [attachment.name]);
    const validation = new RecordValidation(({ attachment }) => ({
      rules: attachment.options.validations === false ? "report" : "enforce",
      signal: options.signal,
      keeps: true,
    }));
    try {
      const issues = await validation.run(links);
      if (issues.length > 0) throw owner.records.invalid(record, issues);
      await this.#inUnit(options, async (unit) => {
        for (const link of new Set([this.#link, ...links])) {
          const changes = validation.changesOf(link);
          if (changes) await persistChanges(link, changes, unit);
          else await this.#assertUnchanged(link, unit);
        }
      });
    } finally {
      await validation.end();
    }
  }

  async atomicPromote(options: PersistOptions): Promise<void> {
    if (this.#link.state.changed || this.#cached().length === 0) await this.atomicPersist(options);
    const cached = this.#cached();
    if (cached.length > 0) await this.#inUnit(options, (unit) => promoteRow(this.#link, cached, unit, options.signal));
  }

  async finalize(options: PersistOptions): Promise<void> {
    const link = this.#link;
    if (link.state.changed) await this.persist(options);
    await this.#inUnit(options, async (unit) => {
      const cached = this.#cached().map((one) => ({ ...one, upload: postponedUpload(link, one.file) }));
      if (cached.length > 0) await promoteRow(link, cached, unit, options.signal);
      unit.journal[AFTER_COMMIT](() => disposePostponed(link));
    });
  }

  async destroy(options: PersistOptions): Promise<void> {
    const link = this.#link;
    const { state, attachment } = link;
    (this.#item ?? state).reset();
    await this.#inUnit(options, async (unit) => {
      const isDeleted = hasPostponedDelete(link);
      const [row] = isDeleted ? [] : await link.rows.lock([link.key], [attachment.attribute], unit.transaction);
      if (row) {
        const items = itemsOf(state.parse(row.text[attachment.attribute]));
        const keys = this.#item ? [this.#item.key] : [...items.keys()];
        const parts = keys.map((key) => Part.of(state.item(key), { base: items.get(key) ?? null, next: () => null }));
        await amendRow(link, { parts: await Promise.all(parts) }, unit);
      }
      unit.journal[AFTER_COMMIT](async () => {
        if (!row && !hasPostponedDelete(link)) await this.#reportUnproven();
        await disposePostponed(link);
      });
    });
  }

  amend(item: AttachmentState, intent: Intent, options: PersistOptions): Promise<void> {
    return this.#inUnit(options, async (unit) => amendRow(this.#link, { parts: [await Part.of(item, intent)] }, unit));
  }

  #cached(): Cached[] {
    return cachedFiles(this.#link).filter(({ state }) => state === (this.#item ?? state));
  }

  // A list has no one file to compare, so it is only brought up to date.
  async #assertUnchanged(link: Link, unit: Unit): Promise<void> {
    const item = link === this.#link ? this.#item : link.state.item(undefined);
    const parts = item ? [await Part.of(item, { base: item.saved, next: (current) => current })] : [];
    await amendRow(link, { parts }, unit);
  }

  async #reportUnproven(): Promise<void> {
    const { state, attachment } = this.#link;
    const reason = "its row cannot be found, and was not deleted through this instance";
    await state.engine.reporting(state.scope(), async () => {
      const files = attachment.keepsFiles ? [] : filesOf(state.readable).filter((file) => !state.isCached(file));
      const [first] = files;
      if (first && (await state.engine.file(first).exists())) throw new FilesKeptError(state.label(), reason, files);
    });
  }

  #inUnit({ transaction }: PersistOptions, work: (unit: Unit) => Promise<void>): Promise<void> {
    return inUnit(this.#findUnit(this.#link.record, transaction), work);
  }
}
