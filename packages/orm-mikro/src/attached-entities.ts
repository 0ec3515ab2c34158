import { ConfigurationError } from "@holdfast/core";
import type { EntityManager, EntityMetadata } from "@mikro-orm/core";
import { allMetadata } from "./internals.js";
import { type Attachments, findAttachments } from "./registry.js";

type Attached = readonly [meta: EntityMetadata, set: Attachments];

/** The entities with a table and an attachment. It throws for one whose files could not be kept in step. */
export function attachedEntities(em: EntityManager): Attached[] {
  return allMetadata(em).flatMap((meta): Attached[] => {
    const set = meta.class && !meta.abstract && !meta.virtual && findAttachments(meta.class);
    if (!set) return [];
    if (meta.embeddable) {
      throw new ConfigurationError(
        `${meta.className} is an embeddable. Declare its attachments on the entity that owns it.`,
      );
    }
    if ((meta as { inheritanceType?: string }).inheritanceType === "tpt") {
      throw new ConfigurationError(
        `${meta.className} has attachments and table-per-type inheritance. Use a single table, or a related entity for the file.`,
      );
    }
    return [[meta, set]];
  });
}

/** The attachments that a call for this entity can reach: its own, and those of the subclasses in its table. */
export function reachedBy(em: EntityManager, meta: EntityMetadata | undefined): Attachments[] {
  if (!meta?.class) return [];
  if (!meta.root.discriminatorColumn) return [findAttachments(meta.class) ?? []].flat();
  const family = attachedEntities(em).filter(([other]) => other === meta || other.prototype instanceof meta.class);
  return family.map(([, set]) => set);
}
