// MikroORM has no public way to do any of these. Everything that touches its internals is in this file.
import { wrapMethod } from "@holdfast/core";
import { type EntityManager, type EntityMetadata, helper, MetadataStorage, type UnitOfWork } from "@mikro-orm/core";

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

/** Wraps the statements of each flush. No event says that a flush has failed. */
export function aroundStatements(
  uow: UnitOfWork,
  around: (run: () => Promise<void>, context: object | undefined) => Promise<void>,
): void {
  wrapMethod(
    uow,
    "persistToDatabase",
    (_uow, persist: (...parameters: unknown[]) => Promise<void>, ...parameters: unknown[]) =>
      around(() => persist(...parameters), parameters[1] as object | undefined),
  );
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
