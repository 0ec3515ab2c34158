import type { Draft } from "../attacher/draft.js";
import { applyPromotion, promoteFile, renderFile, storeFile } from "../attacher/promotion.js";
import type { ValidateDraftOptions } from "../attacher/validate-draft.js";
import { mapConcurrently } from "../concurrency/map-concurrently.js";
import { TempFiles } from "../content/temp-files.js";
import { instrument } from "../events/instrument.js";
import type { Promoted, Rendition } from "../processing/rendition.js";
import { type Entry, newEntry, undo } from "./entry.js";
import { RECORD, type Unit } from "./journal.js";
import { type Link, linksOf, type Owner } from "./link.js";
import { isEdit, persistDraft } from "./persist-draft.js";
import { readBefore } from "./read-before.js";
import type { AttachmentIssue } from "./record-access.js";
import { concurrencyOf, RecordValidation } from "./record-validation.js";
import { stamp } from "./stamps.js";
import { updateColumn } from "./update-column.js";

export interface SaveOptions {
  /** With false, no rule runs. */
  readonly validate?: boolean | undefined;
  /** The statement will run outside any transaction, and `failed` is sure to be called if it fails. */
  readonly isLoneStatement?: boolean | undefined;
}

/**
 * One record's attachments through one save: `validate`, `write` before the statement, then `succeeded` or `failed`.
 * Where a step takes `names`, it works on those attachments and their followers. By default it works on all.
 */
export class RecordSave<T = unknown> {
  readonly #owner: Owner;
  readonly #record: object;
  readonly #options: SaveOptions;
  readonly #validation = new RecordValidation((link) => this.#validateOptions(link));
  readonly #temp = new TempFiles();
  /** Files that are processed, and wait for the insert to give the key that their location needs. */
  readonly #waiting = new Map<Entry, Rendition>();
  #entries: Entry[] = [];
  #unit: Unit<T> | undefined;

  /** @internal */
  constructor(owner: Owner, record: object, options: SaveOptions) {
    this.#owner = owner;
    this.#record = record;
    this.#options = options;
  }

  validate(names?: readonly string[]): Promise<AttachmentIssue[]> {
    return this.#validation.run(this.#links(names));
  }

  /** Puts the new values on the record, and resolves to the attributes that the statement must include. */
  async write(unit: Unit<T>, names?: readonly string[]): Promise<string[]> {
    const { records } = this.#owner;
    const issues = await this.validate(names);
    if (issues.length > 0) throw records.invalid(this.#record, issues);
    const links = this.#links(names).filter(({ state }) => state.draft && !state.draft.isBeingWritten);
    for (const { state } of links) if (!state.changed) state.settleOn(null);
    const kind = records.isNew(this.#record) ? "insert" : "update";
    const edited = await this.writeEdits(unit, names);
    // Only under the row's lock may the statement repeat them.
    const repeated = unit.transaction === undefined ? [] : edited;
    const entries = links.filter(({ state }) => state.draft).map((link) => newEntry(kind, link, link.state.draft));
    if (entries.length === 0) return repeated;

    this.#unit = unit;
    this.#entries.push(...entries);
    for (const entry of entries) draftOf(entry).isBeingWritten = true;
    // Storing is slow, so it comes before the read that takes the row's lock.
    await mapConcurrently(entries, concurrencyOf(links), (entry) => this.#prepare(entry));
    if (kind === "update") await readBefore(entries, unit.transaction);
    for (const { link, after } of entries) link.show(after, false);
    return repeated.concat(entries.flatMap(({ link }) => link.attachment.attributes));
  }

  /**
   * Writes the changes that keep the saved file, and resolves to their attributes. They name files that another writer
   * may have deleted, so they land by compare-and-swap or not at all. `write` does this unless it is done already.
   */
  async writeEdits(unit: Unit<T>, names?: readonly string[]): Promise<string[]> {
    const edited = this.#owner.records.isNew(this.#record) ? [] : this.#links(names).filter(isEdit);
    for (const link of edited) await persistDraft(link, unit);
    return edited.flatMap(({ attachment }) => attachment.attributes);
  }

  /** The statement ran. If this rejects, the save must too. */
  async succeeded(): Promise<void> {
    const entries = this.#take();
    for (const { link, draft } of entries) if (link.state.draft === draft) link.state.settleOn(null);
    try {
      const waiting = entries.filter((entry) => this.#waiting.has(entry));
      await mapConcurrently(waiting, concurrencyOf(waiting.map(({ link }) => link)), (entry) => this.#storeLate(entry));
    } finally {
      await this.#finish(entries);
    }
  }

  /** The save failed, at any step. The changes wait for the next one. */
  async failed(): Promise<void> {
    const entries = this.#take();
    for (const entry of entries) undo(entry, { hasRun: false });
    for (const { state } of this.#links()) {
      const held = state.draft?.held;
      if (held) await state.engine.reporting(state.scope(), held.writeToCache);
    }
    await this.#finish(entries);
  }

  #take(): Entry[] {
    const entries = this.#entries.splice(0);
    for (const entry of entries) entry.key ??= this.#owner.records.keyOf(this.#record);
    return entries;
  }

  async #finish(entries: readonly Entry[]): Promise<void> {
    if (this.#waiting.size > 0 || entries.some(({ isUndone }) => isUndone)) await this.#temp.dispose();
    if (entries.length > 0) await this.#unit?.journal[RECORD](entries);
  }

  async #prepare(entry: Entry): Promise<void> {
    const { link } = entry;
    const { state } = link;
    const draft = draftOf(entry);
    const cached = draft.data;
    if (state.isCached(cached) && this.#storesOnSave(link, draft)) {
      const scope = state.scope(draft.options.signal);
      if (scope.key === null && state.engine.settings.location) {
        this.#waiting.set(entry, await renderFile(state, cached, draft, this.#temp, scope));
      } else applyPromotion(draft, await promoteFile(state, cached, draft, scope));
    }
    if (draft.data === cached) await draft.held?.writeToCache();
    await this.#note(entry);
  }

  async #storeLate(entry: Entry): Promise<void> {
    const { link, rows, after: base } = entry;
    const draft = draftOf(entry);
    const scope = link.state.scope(draft.options.signal);
    const store = (): Promise<Promoted> => storeFile(link.state, this.#waiting.get(entry) as Rendition, draft, scope);
    const promoted = await instrument("promote", { name: scope.name, id: base?.id }, store);
    entry.written = await stamp(link.state, promoted.written);
    await updateColumn(link, {
      rows,
      key: link.key,
      transaction: this.#unit?.transaction,
      base,
      next: () => promoted.data,
    });
    applyPromotion(draft, promoted);
    Object.assign(entry, { after: promoted.data, stash: promoted.stash });
    link.show(promoted.data, true);
  }

  async #note(entry: Entry): Promise<void> {
    const { data = null, stash, written } = draftOf(entry);
    Object.assign(entry, { after: data, stash, written: await stamp(entry.link.state, written) });
  }

  #storesOnSave(link: Link, draft: Draft): boolean {
    if (draft.origin.duplicateOf) return true;
    return (
      link.attachment.options.hooks !== false &&
      (link.state.engine.settings.promote === "on-save" || this.#writesOnce(link))
    );
  }

  #writesOnce({ state, attachment }: Link): boolean {
    const { location, process, derivatives, jobs } = state.engine.settings;
    const needsRow = location || derivatives || jobs || process.length > 0;
    return this.#options.isLoneStatement === true && !needsRow && attachment.options.hooks !== false;
  }

  #validateOptions(link: Link): ValidateDraftOptions {
    const isSkipped = this.#options.validate === false || link.state.draft?.origin.duplicateOf !== undefined;
    const rules = isSkipped ? "skip" : link.attachment.options.validations === false ? "report" : "enforce";
    return { rules, mayHold: this.#writesOnce(link) };
  }

  #links(names?: readonly string[]): Link[] {
    return linksOf(this.#owner, this.#record, names);
  }
}

const draftOf = (entry: Entry): Draft => entry.draft as Draft;
