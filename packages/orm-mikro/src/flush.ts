import { mapConcurrently, type RecordSave, type Unit, UnsupportedOperationError } from "@holdfast/core";
import { type ChangeSet, ChangeSetType, type EntityManager } from "@mikro-orm/core";
import { columnValues } from "./access.js";
import { forgetData, markData, rememberData, restingNames, restoreData } from "./data-property.js";
import { adopt, type Entity, type Statements } from "./internals.js";
import { type Attachments, findAttachments, requireAttachments } from "./registry.js";
import { inUnit } from "./transactions.js";
import { AttachmentValidationError } from "./validation-error.js";

const CONCURRENT_ENTITIES = 4;

/** The attachments of one flush. */
export class Flush {
  readonly #em: EntityManager;
  readonly #persisted: ReadonlySet<object>;
  readonly #saves = new Map<Entity, RecordSave<EntityManager>>();
  #unit: Unit<EntityManager> | undefined;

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
    const saved = changeSets.filter(({ type }) => type !== ChangeSetType.DELETE && type !== ChangeSetType.DELETE_EARLY);
    const entities = [...new Set(saved.map(({ entity }) => entity))].filter((entity) => this.#saveOf(entity));
    const issues = await mapConcurrently(
      entities,
      CONCURRENT_ENTITIES,
      (entity) => this.#saveOf(entity)?.validate(this.#namesOf(entity)) ?? Promise.resolve([]),
    );
    const index = issues.findIndex((found) => found.length > 0);
    if (index !== -1) throw new AttachmentValidationError(entities[index] as Entity, issues[index] ?? []);
  }

  run(statements: Statements): Promise<void> {
    if (statements.context) this.#em.setTransactionContext(statements.context);
    return inUnit(this.#em, async (unit) => {
      this.#unit = unit;
      try {
        if (!unit.transaction) await this.#writeEdits(unit, statements);
        await statements.run();
      } catch (error) {
        for (const save of this.#saves.values()) await save.failed();
        throw error;
      }
    });
  }

  async write(set: Attachments, { entity, payload, type }: ChangeSet<Entity>): Promise<void> {
    adopt(entity, this.#em);
    forgetData(entity);
    const written = (await this.#saveOf(entity)?.write(this.#unit as Unit<EntityManager>, this.#namesOf(entity))) ?? [];
    // A stale entity may hold the new values already, in which case no difference would show.
    if (written.length > 0) Object.assign(payload, columnValues(entity, written));
    for (const { attribute } of set.all.filter(({ attribute }) => !written.includes(attribute))) {
      if (type === ChangeSetType.CREATE) {
        entity[attribute] = null;
        Object.assign(payload, { [attribute]: null });
      } else if (attribute in payload) {
        throw new UnsupportedOperationError(
          `${set.name}.${attribute} changed in the middle of a flush. Assign the attachment before the flush, or use attacher.set().`,
        );
      }
    }
  }

  async succeeded(entity: Entity): Promise<void> {
    await this.#saves.get(entity)?.succeeded();
  }

  async destroy(set: Attachments, entity: Entity): Promise<void> {
    rememberData(entity);
    await set.beforeDestroy(entity, this.#unit as Unit<EntityManager>);
  }

  // MikroORM adds whatever changes during an entity's hooks to its statement, which with no lock must not repeat an edit.
  async #writeEdits(unit: Unit<EntityManager>, statements: Statements): Promise<void> {
    for (const [entity, save] of this.#saves) {
      const edited = await save.writeEdits(unit, this.#namesOf(entity));
      // The other columns are in the statement only if the app has changed them.
      const data = requireAttachments(entity)
        .all.map(({ attribute }) => attribute)
        .filter((name) => edited.includes(name));
      if (data.length > 0) statements.omit(entity, data);
    }
  }

  #namesOf(entity: Entity): string[] {
    const set = requireAttachments(entity);
    const resting = this.#persisted.has(entity) ? [] : restingNames(set, entity);
    return set.all.map(({ name }) => name).filter((name) => !resting.includes(name));
  }

  #saveOf(entity: Entity): RecordSave<EntityManager> | undefined {
    const set = findAttachments(entity.constructor);
    if (!this.#saves.has(entity) && set?.needsSave(entity)) this.#saves.set(entity, set.beginSave(entity));
    return this.#saves.get(entity);
  }
}
