// MikroORM has no public way to do any of these. Everything that touches its internals is in this file.
import { wrapMethod } from "@holdfast/core";
import {
  type ChangeSet,
  type EntityManager,
  type EntityMetadata,
  helper,
  MetadataStorage,
  type UnitOfWork,
} from "@mikro-orm/core";

export type Entity = Record<string, unknown>;
export type EntityClass = abstract new (...parameters: never[]) => object;

export function metaOf(entity: Entity): EntityMetadata {
  return helper(entity).__meta;
}

/** Undefined for an entity that no manager has seen, and for a prototype. */
export function managerOf(entity: Entity): EntityManager | undefined {
  return helper(entity)?.__em as EntityManager | undefined;
}

export function adopt(entity: Entity, em: EntityManager): void {
  helper(entity).__em ??= em;
}

export function schemaOf(entity: Entity): string | undefined {
  return helper(entity).__schema;
}

/** What the row held when it was last read or written, in the database's form. A new entity has none. */
export function snapshotOf(entity: Entity): Entity | undefined {
  return helper(entity)?.__originalEntityData as Entity | undefined;
}

/** The primary key's column values, in the database's form, or null while one is missing. */
export function primaryKeyOf(entity: Entity): unknown[] | null {
  const wrapped = helper(entity);
  return wrapped?.hasPrimaryKey() ? (wrapped.getPrimaryKeys(true) as unknown[]) : null;
}

/** Makes an entity whose insert was rolled back new again. `unsetIdentity` would also take it out of collections. */
export function forgetRow(entity: Entity): void {
  const wrapped = helper(entity);
  managerOf(entity)?.getUnitOfWork(false).getIdentityMap().delete(entity);
  Object.assign(wrapped, {
    __originalEntityData: undefined,
    __identifier: undefined,
    __pk: undefined,
    __managed: false,
  });
  for (const { name, autoincrement } of wrapped.__meta.getPrimaryProps()) if (autoincrement) entity[name] = undefined;
}

/** A flush whose statements are about to run. */
export interface Statements {
  readonly context: object | undefined;
  run(): Promise<void>;
  /** Takes these properties out of an entity's UPDATE, and drops one that is left empty, which would be invalid SQL. */
  omit(entity: Entity, properties: readonly string[]): void;
}

type Groups = Record<string, Map<unknown, ChangeSet<Entity>[]>>;

/** Wraps the statements of each flush. No event says that a flush has failed. */
export function aroundStatements(uow: UnitOfWork, around: (statements: Statements) => Promise<void>): void {
  type Parameters = [groups: Groups, context?: object];
  wrapMethod(uow, "persistToDatabase", (_uow, persist: (...all: Parameters) => Promise<void>, ...all: Parameters) =>
    around({ context: all[1], run: () => persist(...all), omit: (entity, names) => omit(all[0], entity, names) }),
  );
}

function omit(groups: Groups, entity: Entity, properties: readonly string[]): void {
  for (const batch of Object.values(groups).flatMap((group) => [...group.values()])) {
    const changeSet = batch.find((candidate) => candidate.entity === entity);
    if (!changeSet) continue;
    for (const name of properties) Reflect.deleteProperty(changeSet.payload, name);
    if (Object.keys(changeSet.payload).length === 0) batch.splice(batch.indexOf(changeSet), 1);
  }
}

/** The metadata that decorators fill in. Version 7 moved its own accessor to a package that may not be installed. */
export function decoratorMetadata(target: EntityClass): EntityMetadata {
  const storage = MetadataStorage as unknown as {
    readonly PATH_SYMBOL: symbol;
    getMetadataFromDecorator?(target: object): EntityMetadata;
    getMetadata(name: string, path: string, target: object): EntityMetadata;
  };
  const path = Object.getOwnPropertyDescriptor(target, storage.PATH_SYMBOL)?.value ?? target.name;
  return storage.getMetadataFromDecorator?.(target) ?? storage.getMetadata(target.name, path, target);
}
