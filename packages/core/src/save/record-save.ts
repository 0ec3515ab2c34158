import type { Draft } from "../change/draft.js";
import { mapConcurrently } from "../collections/map-concurrently.js";
import { AttachmentChangedError } from "../errors/attachment-errors.js";
import { HoldfastError } from "../errors/holdfast-error.js";
import { rowValues } from "../model/attachment.js";
import { type Link, linksOf, type Owner } from "../model/link.js";
import type { AttachmentIssue } from "../model/record-access.js";
import type { Answer } from "../proof/write.js";
import type { RowValues } from "../rows/row-access.js";
import { RECORD, type Unit } from "../settlement/journal.js";
import { aimUnguarded } from "../write/aim-unguarded.js";
import { Entry, type Failure, targetOf } from "../write/entry.js";
import type { Part } from "../write/part.js";
import { type Statement, swapIn, writeRow } from "../write/write-row.js";
import { abandon } from "./amend-row.js";
import { renderEarly, storeLate } from "./late-stores.js";
import { persistChanges, preparePart, promoteDraft } from "./prepare-draft.js";
import { concurrencyOf, RecordValidation } from "./record-validation.js";
import { type SaveOptions, storesOnSave, validateOptions, writesOnce } from "./save-options.js";

/** How the columns get into the row, once the files are ready. */
type Stage =
  /** No statement is under way. */
  | { readonly name: "idle" }
  /** The ORM's statement has them. `answer` is what its success proves. */
  | { readonly name: "carried"; readonly answer: Answer }
  /** The ORM's statement is without them, and they are swapped in after it. */
  | { readonly name: "apart" }
  /** The statement matched no row. */
  | { readonly name: "missed"; readonly links: readonly Link[] };

const IDLE: Stage = { name: "idle" };

/**
 * One record's attachments through one save: `validate`, `prepare`, `send` or `open`, then `succeeded` or `failed`.
 * Where a step takes `names`, it works on those attachments and their followers. By default it works on all.
 */
export class RecordSave<T = unknown> {
  readonly #owner: Owner;
  readonly #record: object;
  readonly #options: SaveOptions;
  readonly #validation = new RecordValidation((link, draft) => validateOptions(link, draft, this.#options));
  #entries: Entry[] = [];
  #stage = IDLE;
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

  /** Does the slow work, and puts the new values on the record. Resolves to the attributes that are to be written. */
  async prepare(unit: Unit<T>, names?: readonly string[]): Promise<string[]> {
    const { records } = this.#owner;
    const issues = await this.validate(names);
    const unwritten = this.#links(names).filter((link) => !this.#entries.some((entry) => entry.link === link));
    issues.push(...this.#validation.takenElsewhere(unwritten));
    if (issues.length > 0) throw records.invalid(this.#record, issues);
    const changed = this.#links(names).filter((link) => this.#validation.changesOf(link));
    const dropping = this.#dropSuperseded(changed);
    const kind = records.isNew(this.#record) ? "insert" : "update";
    const entries = changed.map(
      (link) => new Entry(kind, link, targetOf(link, kind, unit.transaction), this.#validation.changesOf(link)),
    );
    this.#unit = unit;
    this.#entries.push(...entries);
    if (dropping) await dropping;
    const parts = entries.flatMap((entry) => entry.parts.map((part) => [entry, part] as const));
    await mapConcurrently(parts, concurrencyOf(changed), ([entry, part]) => this.#prepare(entry, part));
    for (const entry of entries) entry.instance.show(entry.expected, false);
    return attributesOf(this.#entries);
  }

  /** For an adapter that can run the ORM's statement itself, more than once if need be. */
  async send(unit: Unit<T>, statement: Statement): Promise<void> {
    const entries = this.#entries;
    const [first] = entries;
    if (!first) return void (await statement.run({}, {}));
    this.#unit = unit;
    const isMatched = await writeRow(entries, targetOf(first.link, first.kind, unit.transaction), statement);
    if (!isMatched) return this.#miss();
    for (const { instance, data } of entries) instance.show(data, false);
    await this.#finish();
  }

  /**
   * For one that cannot: call it just before the statement. Resolves to the values that the statement must write.
   * Only an INSERT or a replacement in a locked row can have any, and the rest are written by `succeeded`.
   */
  async open(): Promise<RowValues> {
    if (this.#entries.length === 0) return {};
    await this.#aim();
    // The lock does not keep out another save of the same transaction, whose work a merge would write over.
    const isSafe = this.#entries.every((entry) => entry.kind === "insert" || (isLocked(entry) && !entry.needsRow));
    this.#stage = isSafe ? { name: "carried", answer: "matched" } : { name: "apart" };
    return Object.assign(
      {},
      ...(isSafe ? this.#entries : []).map(({ link, data }) => rowValues(link.attachment, data)),
    );
  }

  /** @deprecated It proves less than `prepare` with `send` or `open`, so more files are left for `sweep`. */
  async write(unit: Unit<T>, names?: readonly string[]): Promise<string[]> {
    if (unit.transaction === undefined && (await this.validate(names)).length === 0)
      await this.#writeEdits(unit, names);
    const attributes = await this.prepare(unit, names);
    await this.open();
    if (this.#stage.name === "apart")
      this.#stage = { name: "carried", answer: this.#entries.every(isLocked) ? "matched" : "uncounted" };
    return attributes;
  }

  /** @deprecated `send` and `open` write edits too. */
  writeEdits(unit: Unit<T>, names?: readonly string[]): Promise<string[]> {
    return this.#writeEdits(unit, names);
  }

  /** The ORM's statement ran. If this rejects, the save must too. */
  async succeeded(): Promise<void> {
    const stage = this.#stage;
    if (stage.name === "carried") for (const entry of this.#entries) entry.answered(stage.answer);
    if (stage.name === "apart") await this.#swapApart();
    await this.#finish();
    await this.#validation.end();
    const missed = this.#stage.name === "missed" ? this.#stage.links : [];
    this.#stage = IDLE;
    for (const { state } of missed) {
      const message = `${state.label()} was not saved, because its statement matched no row. The change still waits.`;
      await state.engine.report(new HoldfastError("row_not_found", message), state.scope());
    }
  }

  /** The save failed, at any step. The argument is about a statement that followed `open`. */
  async failed({ isRefused, cause }: Failure = {}): Promise<void> {
    if (this.#stage.name === "carried") {
      for (const entry of this.#entries) entry.answered(isRefused ? "nothing" : "lost", cause);
    }
    await this.#finish();
    this.#stage = IDLE;
    const links = this.#links();
    await mapConcurrently(
      links.flatMap(({ state }) => state.drafted),
      concurrencyOf(links),
      (state) => state.engine.reporting(state.scope(), () => state.draft?.held?.writeToCache()),
    );
    await this.#validation.end();
  }

  #prepare(entry: Entry, part: Part): Promise<void> {
    const { link, target } = entry;
    const { state } = part;
    const draft = part.draft as Draft;
    return preparePart(link, part, {
      transaction: target.transaction,
      store: (cached) => {
        if (!storesOnSave(link, draft) && !writesOnce(link, this.#options)) return undefined;
        const needsKey = state.engine.settings.location && state.scope().key === null;
        return needsKey ? renderEarly(entry, part, cached) : promoteDraft(state, draft, cached);
      },
    });
  }

  // A hook has assigned another file since the first was prepared.
  #dropSuperseded(links: readonly Link[]): Promise<void> | undefined {
    const superseded = this.#entries.filter(({ link }) => links.includes(link));
    if (superseded.length === 0) return undefined;
    this.#entries = this.#entries.filter((entry) => !superseded.includes(entry));
    for (const entry of superseded) abandon(entry);
    return this.#unit?.journal[RECORD](superseded);
  }

  async #aim(): Promise<void> {
    const entries = this.#entries;
    if (entries[0]?.kind === "insert") for (const entry of entries) await entry.aim(entry.target, null);
    else await aimUnguarded([entries]);
    for (const { instance, data } of entries) instance.show(data, false);
  }

  async #swapApart(): Promise<void> {
    for (const entry of this.#entries) {
      try {
        await swapIn(entry);
        entry.instance.show(entry.data, true);
      } catch (error) {
        if (!(error instanceof AttachmentChangedError) || entry.needsRow) throw error;
        return this.#miss();
      }
    }
  }

  async #writeEdits(unit: Unit<T>, names: readonly string[] | undefined): Promise<string[]> {
    const edited = this.#owner.records.isNew(this.#record)
      ? []
      : this.#links(names).filter(({ state }) => state.drafted.some(({ draft }) => draft?.base));
    for (const link of edited) {
      const changes = this.#validation.changesOf(link);
      if (changes) await persistChanges(link, changes, unit);
    }
    return edited.flatMap(({ attachment }) => attachment.attributes);
  }

  async #miss(): Promise<void> {
    this.#stage = { name: "missed", links: this.#entries.filter((entry) => !entry.hasRun).map(({ link }) => link) };
    await this.#finish();
  }

  /** Hands the entries to the journal, each with its answer. */
  async #finish(): Promise<void> {
    const entries = this.#entries.splice(0);
    const unit = this.#unit;
    if (!unit || entries.length === 0) return;
    for (const entry of entries) {
      if (entry.hasRun) entry.instance.finish();
      else abandon(entry);
    }
    await unit.journal[RECORD](entries);
    // A transaction that was opened for this statement alone must not wait for a storage.
    if (this.#options.isLoneStatement && unit.transaction !== undefined) return;
    await storeLate(
      entries.filter(({ hasRun }) => hasRun),
      unit,
    );
  }

  #links(names?: readonly string[]): Link[] {
    return linksOf(this.#owner, this.#record, names);
  }
}

const isLocked = ({ target, before }: Entry): boolean => target.transaction !== undefined && before !== undefined;

const attributesOf = (entries: readonly Entry[]): string[] => entries.flatMap(({ link }) => link.attachment.attributes);
