import { mapConcurrently } from "@holdfast/core";
import { inUnit, isDatabaseRefusal, type RecordSave, shared, type Unit } from "@holdfast/core/adapter";
import { type ChangeSet, ChangeSetType, type EntityManager, ValidationError } from "@mikro-orm/core";
import { forgetData, markData, rememberData, restingNames, restoreData } from "./data-property.js";
import { countDeleted, deleteRows } from "./deletes.js";
import { adopt, type Entity, keepNew, metaOf, schemaOf } from "./internals.js";
import { takeOverPayload } from "./payload.js";
import { findAttachments, requireAttachments } from "./registry.js";
import { rowsOf } from "./rows.js";
import { type InTransaction, unitOf } from "./transactions.js";
import { AttachmentValidationError } from "./validation-error.js";

const CONCURRENT_ENTITIES = 4;

const flushes = shared("orm-mikro.flushesByChangeSet", () => new WeakMap<ChangeSet<Entity>, Flush>());

const isDelete = ({ type }: ChangeSet<Entity>): boolean =>
  type === ChangeSetType.DELETE || type === ChangeSetType.DELETE_EARLY;

/** Runs the statements for a batch of change sets of any flush. */
export function sendStatements(changeSets: readonly ChangeSet<Entity>[], run: () => Promise<void>): Promise<void> {
  const own = changeSets.filter((changeSet) => flushes.has(changeSet));
  const flush = own[0] && flushes.get(own[0]);
  if (!flush) return run();
  return own.some(isDelete) ? flush.delete(changeSets, run) : flush.write(own, run);
}

/** The attachments of one flush. */
export class Flush {
  readonly #em: EntityManager;
  readonly #persisted: ReadonlySet<object>;
  readonly #saves = new Map<Entity, RecordSave<InTransaction>>();
  /** The change sets whose statements have begun, until their entities' `afterCreate` or `afterUpdate`. */
  readonly #sent = new Map<Entity, ChangeSet<Entity>>();
  #unit: Unit<InTransaction> | undefined;
  /** The error of a statement that may have written all the same. */
  #lost: unknown;

  /** `persisted` are the entities that the app has asked to save, as opposed to all that the manager knows. */
  constructor(em: EntityManager, persisted: Iterable<object>) {
    this.#em = em;
    this.#persisted = new Set(persisted);
  }

  /** Makes the data properties differ from their snapshots where an attachment has changed, and nowhere else. */
  markChanges(entities: Iterable<object>): void {
    for (const entity of entities as Iterable<Entity>) {
      const set = findAttachments(entity.constructor);
      if (!set) continue;
      const changed = set.changed(entity);
      if (changed.length === 0) set.reset(entity);
      const saved = changed.length === 0 ? [] : this.#namesOf(entity).filter((name) => changed.includes(name));
      for (const { name, attribute } of set.all) (saved.includes(name) ? markData : restoreData)(entity, attribute);
    }
  }

  /** Runs before the flush opens its transaction, so that no connection waits for an upload. */
  async validate(changeSets: readonly ChangeSet<Entity>[]): Promise<void> {
    const saved = changeSets.filter((changeSet) => !isDelete(changeSet));
    for (const changeSet of saved) if (findAttachments(changeSet.entity.constructor)) keepNew(changeSet);
    const entities = [...new Set(saved.map(({ entity }) => entity))].filter((entity) => this.#saveOf(entity));
    const issues = await mapConcurrently(
      entities,
      CONCURRENT_ENTITIES,
      (entity) => this.#saveOf(entity)?.validate(this.#namesOf(entity)) ?? Promise.resolve([]),
    );
    const index = issues.findIndex((found) => found.length > 0);
    if (index !== -1) throw new AttachmentValidationError(entities[index] as Entity, issues[index] ?? []);
  }

  run(context: object | undefined, statements: () => Promise<void>): Promise<void> {
    if (context) this.#em.setTransactionContext(context);
    return inUnit(unitOf(this.#em), async (unit) => {
      this.#unit = unit;
      try {
        await statements();
      } catch (error) {
        for (const [entity, save] of this.#saves) {
          // A hook, or the statement for another entity, may have failed after this one's had run.
          if (this.#sent.get(entity)?.persisted) await save.succeeded().catch(() => {});
          await save.failed({ isRefused: this.#lost === undefined, cause: this.#lost });
        }
        throw error;
      }
    });
  }

  /** Ends the saves that got no statement, as when a validation or a subscriber stopped the flush. */
  async end(): Promise<void> {
    await mapConcurrently([...this.#saves.values()], CONCURRENT_ENTITIES, (save) => save.failed());
  }

  /** Gets the entity's files ready, and resolves to the attributes that they change. */
  async prepare(changeSet: ChangeSet<Entity>): Promise<string[]> {
    const { entity } = changeSet;
    flushes.set(changeSet, this);
    keepNew(changeSet);
    adopt(entity, this.#em);
    forgetData(entity);
    return (await this.#saveOf(entity)?.prepare(this.#unit as Unit<InTransaction>, this.#namesOf(entity))) ?? [];
  }

  expectDelete(changeSet: ChangeSet<Entity>): void {
    flushes.set(changeSet, this);
    rememberData(changeSet.entity);
  }

  async succeeded(entity: Entity): Promise<void> {
    this.#sent.delete(entity);
    await this.#saves.get(entity)?.succeeded();
  }

  async write(changeSets: readonly ChangeSet<Entity>[], run: () => Promise<void>): Promise<void> {
    const afterwards: (() => void)[] = [];
    for (const changeSet of changeSets) {
      // A subscriber that comes after ours may have assigned a file.
      const prepared = await this.prepare(changeSet);
      const carried = (await this.#saves.get(changeSet.entity)?.open()) ?? {};
      const rows = rowsOf(this.#em, metaOf(changeSet.entity), schemaOf(changeSet.entity));
      const escaped = await rows.escaped(carried, this.#unit?.transaction);
      afterwards.push(takeOverPayload(changeSet, prepared, carried, this.#em));
      Object.assign(changeSet.payload, escaped);
      this.#sent.set(changeSet.entity, changeSet);
    }
    try {
      await run();
    } catch (error) {
      if (!isDatabaseRefusal(error) && !(error instanceof ValidationError)) this.#lost = error;
      throw error;
    } finally {
      for (const step of afterwards) step();
    }
  }

  async delete(changeSets: readonly ChangeSet<Entity>[], run: () => Promise<void>): Promise<void> {
    const entities = changeSets.map(({ entity }) => entity);
    await deleteRows(entities, this.#unit as Unit<InTransaction>, true, () => countDeleted(this.#em, run));
  }

  #namesOf(entity: Entity): string[] {
    const set = requireAttachments(entity);
    const resting = this.#persisted.has(entity) ? [] : restingNames(set, entity);
    return set.all.map(({ name }) => name).filter((name) => !resting.includes(name));
  }

  #saveOf(entity: Entity): RecordSave<InTransaction> | undefined {
    const set = findAttachments(entity.constructor);
    if (!this.#saves.has(entity) && set?.needsSave(entity))
      this.#saves.set(entity, set.beginSave(entity, { isSureToEnd: true }));
    return this.#saves.get(entity);
  }
}
