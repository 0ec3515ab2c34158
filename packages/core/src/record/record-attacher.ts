import { removal } from "../attacher/assign.js";
import type { Amendment } from "../attacher/attachment-state.js";
import { BaseAttacher, type SignalOptions } from "../attacher/base-attacher.js";
import { deletable } from "../attacher/delete-files.js";
import type { Dependent } from "../attacher/draft.js";
import { filesOf } from "../file/file-data.js";
import { amendRow, promoteRow } from "./amend-row.js";
import { type Entry, newEntry } from "./entry.js";
import { Journal, RECORD, type Unit } from "./journal.js";
import { type Link, linksOf } from "./link.js";
import { persistDraft } from "./persist-draft.js";
import { postpone, takePostponed } from "./postponed.js";
import { RecordValidation } from "./record-validation.js";
import { stamp } from "./stamps.js";

export interface PersistOptions<T = unknown> extends SignalOptions {
  /** The ORM's transaction. By default, the ambient one if there is one. */
  readonly transaction?: T | undefined;
}

export type UnitFinder = (record: object, transaction: unknown) => Unit | undefined;

/**
 * One attachment of an ORM record. On a record with no unsaved change, the methods that change derivatives, metadata or
 * place write the row at once, as `atomicPersist` does.
 */
export class RecordAttacher<M extends object = object, D = object, T = unknown> extends BaseAttacher<
  M,
  D,
  PersistOptions<T>
> {
  readonly #link: Link;
  readonly #findUnit: UnitFinder;

  /** @internal */
  constructor(link: Link, findUnit: UnitFinder) {
    super(link.state);
    this.#link = link;
    this.#findUnit = findUnit;
  }

  /** Removes the file at the next save. `dependent` overrides what its followers declared. */
  remove({ dependent }: { readonly dependent?: Dependent } = {}): void {
    this.#link.state.change(removal(dependent));
  }

  /** Saves this attachment through the ORM. A new file or a removal replaces whatever the row holds by now. */
  async persist({ transaction }: PersistOptions<T> = {}): Promise<void> {
    const { owner, record, attachment } = this.#link;
    await owner.records.save(record, [attachment.name], transaction);
  }

  /**
   * Writes this attachment's column and its followers', and no other. It keeps concurrent edits to its metadata and derivatives.
   * Rejects with `AttachmentChangedError` if the row's file is no longer the one that the record was loaded with.
   */
  async atomicPersist(options: PersistOptions<T> = {}): Promise<void> {
    const { owner, record, attachment } = this.#link;
    const links = linksOf(owner, record, [attachment.name]);
    const validation = new RecordValidation(({ attachment }) => ({
      rules: attachment.options.validations === false ? "report" : "enforce",
      signal: options.signal,
    }));
    const issues = await validation.run(links);
    if (issues.length > 0) throw owner.records.invalid(record, issues);
    await this.#inUnit(options, async (unit) => {
      for (const link of new Set([this.#link, ...links])) await persistDraft(link, unit);
    });
  }

  /** Promotes the row's cached file. Rejects with `AttachmentChangedError`, leaving nothing behind, if the row moves on. */
  async atomicPromote(options: PersistOptions<T> = {}): Promise<void> {
    const { state } = this.#link;
    if (state.changed || !state.isCached(state.saved)) await this.atomicPersist(options);
    const cached = state.saved;
    if (state.isCached(cached))
      await this.#inUnit(options, (unit) => promoteRow(this.#link, cached, unit, options.signal));
  }

  /** Does what `hooks: false` left undone: promotes the saved file, and deletes the files that it replaced. */
  async finalize(options: PersistOptions<T> = {}): Promise<void> {
    if (this.changed) await this.persist(options);
    const entries = takePostponed(this.#link);
    try {
      await this.#inUnit(options, async (unit) => {
        const cached = this.#link.state.saved;
        if (this.#link.state.isCached(cached)) await promoteRow(this.#link, cached, unit, options.signal);
        await unit.journal[RECORD](entries.map((entry) => this.#resumed(entry)));
      });
    } catch (error) {
      postpone(entries);
      throw error;
    }
  }

  /** Deletes the file and its derivatives, and empties the column if the row still exists. */
  async destroy(options: PersistOptions<T> = {}): Promise<void> {
    const link = this.#link;
    const { state, attachment } = link;
    state.change(null);
    await this.#inUnit(options, async (unit) => {
      const entry = newEntry("amend", link, null);
      const row = await entry.rows.read(link.key, [attachment.attribute], unit.transaction);
      if (row)
        return amendRow(link, { base: state.parse(row[attachment.attribute]), written: [], apply: () => null }, unit);
      entry.displaced = await stamp(state, deletable(state, filesOf(state.saved)));
      await unit.journal[RECORD]([...takePostponed(link).map((earlier) => this.#resumed(earlier)), entry]);
    });
  }

  /** @internal */
  protected override async amend(amendment: Amendment, options: PersistOptions<T> | undefined): Promise<void> {
    if (this.#link.state.changed) return super.amend(amendment, options);
    await this.#inUnit(options ?? {}, (unit) => amendRow(this.#link, amendment, unit));
  }

  // The write itself has landed. Only its deletions remain, and they wait for the column as it is now.
  #resumed(entry: Entry): Entry {
    const after = this.#link.state.saved;
    return { ...entry, kind: "amend", draft: null, before: after, after, restore: this.#link.snapshot() };
  }

  async #inUnit({ transaction }: PersistOptions<T>, work: (unit: Unit) => Promise<void>): Promise<void> {
    const unit = this.#findUnit(this.#link.record, transaction);
    if (unit) return work(unit);
    const journal = new Journal();
    try {
      await work({ journal });
    } finally {
      await journal.settle("ended");
    }
  }
}
