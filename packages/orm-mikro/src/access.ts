import { type Attachment, HoldfastError } from "@holdfast/core";
import type { AttachmentSet, OrmAccess } from "@holdfast/core/adapter";
import { type EntityManager, TransactionContext } from "@mikro-orm/core";
import { markData, propertyOf, restingNames, restoreData, savedData } from "./data-property.js";
import {
  type Entity,
  type EntityClass,
  entityName,
  managerOf,
  metaOf,
  primaryKeyOf,
  rememberNew,
  schemaOf,
  snapshotOf,
} from "./internals.js";
import { fromSnapshot, toPropertyValue } from "./property-value.js";
import { rowsOf } from "./rows.js";
import { rowKey } from "./table.js";
import { type InTransaction, unitOf } from "./transactions.js";
import { AttachmentValidationError } from "./validation-error.js";

export function mikroAccess(
  type: EntityClass,
  set: () => AttachmentSet<Entity, InTransaction>,
): OrmAccess<Entity, InTransaction> {
  const isData = (attribute: string): boolean => set().all.some((attachment) => attachment.attribute === attribute);
  return {
    get: (entity, attribute) => (isData(attribute) ? savedData(entity, attribute) : entity[attribute]),

    set(entity, values, isSaved) {
      for (const [attribute, value] of Object.entries(values)) {
        const property = propertyOf(entity, attribute);
        entity[attribute] = toPropertyValue(property, isData(attribute) ? fromSnapshot(property, value) : value);
      }
      const snapshot = isSaved && snapshotOf(entity);
      if (snapshot) Object.assign(snapshot, columnValues(entity, Object.keys(values)));
    },

    markChanged(entity, name, isChanged) {
      const { attribute } = set().all.find((attachment) => attachment.name === name) as Attachment;
      (isChanged && !restingNames(set(), entity).includes(name) ? markData : restoreData)(entity, attribute);
    },

    rememberNew,

    blank: () => Reflect.construct(type, []),

    modelName: () => entityName(type),

    isNew: (entity) => snapshotOf(entity) === undefined,

    keyOf(entity) {
      const values = primaryKeyOf(entity);
      return values && rowKey(metaOf(entity), values);
    },

    rowsOf: (entity) => rowsOf(currentManager(entity), metaOf(entity), schemaOf(entity)),

    save: (entity, _names, em) => ((em as EntityManager | undefined) ?? currentManager(entity)).persist(entity).flush(),

    invalid: (entity, issues) => new AttachmentValidationError(entity, issues),

    unitOf: (entity, em) => unitOf((em as EntityManager | undefined) ?? currentManager(entity)),
  };
}

/** The values of some properties, as a change set or a snapshot holds them. */
export function columnValues(entity: Entity, attributes: readonly string[]): Entity {
  const all = currentManager(entity).getComparator().prepareEntity(entity) as Entity;
  return Object.fromEntries(attributes.map((attribute) => [attribute, all[attribute]]));
}

function currentManager(entity: Entity): EntityManager {
  const em = managerOf(entity);
  if (!em)
    throw new HoldfastError(
      "unmanaged_entity",
      `This ${entityName(entity.constructor)} belongs to no EntityManager. Persist it first.`,
    );
  return TransactionContext.getEntityManager(em.name) ?? em;
}
