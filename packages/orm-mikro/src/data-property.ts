import { type AttachmentSet, shared } from "@holdfast/core/adapter";
import type { EntityProperty } from "@mikro-orm/core";
import { type Entity, metaOf, snapshotOf, wasLoaded } from "./internals.js";
import { fromSnapshot, isJson } from "./property-value.js";
import type { InTransaction } from "./transactions.js";

const lastValues = shared("orm-mikro.lastValues", () => new WeakMap<Entity, Entity>());
const marks = shared("orm-mikro.marks", () => ({ count: 0 }));

/**
 * The data as the row has it. It is read from the snapshot, which `em.create` and `em.assign` cannot reach, so that
 * whatever a client gets into the property is never taken for a file.
 */
export function savedData(entity: Entity, attribute: string): unknown {
  const data = (snapshotOf(entity) ?? lastValues.get(entity))?.[attribute];
  return data === undefined && wasLoaded(entity, attribute) ? null : data;
}

/** A deleted entity loses its snapshot, but its attacher still has to know its files. */
export function rememberData(entity: Entity): void {
  lastValues.set(entity, { ...snapshotOf(entity) });
}

export function forgetData(entity: Entity): void {
  lastValues.delete(entity);
}

/** A changed virtual property makes no change set, so the data property is made to differ. No mark is ever written. */
export function markData(entity: Entity, attribute: string): void {
  const snapshot = snapshotOf(entity);
  if (!snapshot) return;
  const pending = ++marks.count;
  entity[attribute] = isJson(propertyOf(entity, attribute)) ? { pending } : `{"pending":${pending}}`;
}

/**
 * The attachments whose change a flush leaves alone unless the entity is persisted again. MikroORM does not repeat a
 * rolled-back edit of any other property, and the flush at an outer commit must not undo a savepoint's rollback.
 */
export function restingNames(set: AttachmentSet<Entity, InTransaction>, entity: Entity): string[] {
  return snapshotOf(entity) ? set.rolledBack(entity) : [];
}

export function restoreData(entity: Entity, attribute: string): void {
  const snapshot = snapshotOf(entity);
  if (snapshot) entity[attribute] = fromSnapshot(propertyOf(entity, attribute), snapshot[attribute]);
}

export function propertyOf(entity: Entity, attribute: string): EntityProperty {
  return metaOf(entity).properties[attribute] as EntityProperty;
}
