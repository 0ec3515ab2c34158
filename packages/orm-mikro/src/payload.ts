import type { RowValues } from "@holdfast/core/adapter";
import { type ChangeSet, ChangeSetType, type EntityManager, raw } from "@mikro-orm/core";
import { columnValues } from "./access.js";
import { propertyOf, restoreData } from "./data-property.js";
import type { Entity } from "./internals.js";
import { toPropertyValue } from "./property-value.js";
import { requireAttachments } from "./registry.js";

/**
 * Makes a statement write the `carried` values, and no other data of an attachment, whatever
 * hooks have done to it. Call the result after the statement, since MikroORM then takes the entity for its row.
 */
export function takeOverPayload(
  changeSet: ChangeSet<Entity>,
  prepared: readonly string[],
  carried: RowValues,
  em: EntityManager,
): () => void {
  const { entity, type } = changeSet;
  const payload = changeSet.payload as Entity;
  const data = requireAttachments(entity).all.map(({ attribute }) => attribute);
  const isInsert = type === ChangeSetType.CREATE;
  const values = { ...(isInsert && Object.fromEntries(data.map((name) => [name, null]))), ...carried };
  const names = Object.keys(values);
  const written = Object.fromEntries(
    names.map((name) => [name, toPropertyValue(propertyOf(entity, name), values[name])]),
  );
  for (const name of [...data, ...prepared]) delete payload[name];
  Object.assign(entity, written);
  // A stale entity may hold the new values already, in which case no difference would show.
  Object.assign(payload, Object.keys(carried).length > 0 ? columnValues(entity, names) : written);

  // An UPDATE needs something to set, and it still has to check and raise the entity's version.
  const filler = Object.keys(payload).length === 0 ? data[0] : undefined;
  if (filler)
    payload[filler] = raw(em.getPlatform().quoteIdentifier(propertyOf(entity, filler).fieldNames[0] as string));
  return () => {
    if (filler) delete payload[filler];
    for (const name of data) if (!(name in written)) restoreData(entity, name);
    Object.assign(entity, written);
  };
}
