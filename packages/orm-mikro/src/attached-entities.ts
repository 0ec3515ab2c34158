import { ConfigurationError } from "@holdfast/core";
import type { EntityManager, EntityMetadata } from "@mikro-orm/core";
import { type Attachments, findAttachments } from "./registry.js";

type Attached = readonly [meta: EntityMetadata, set: Attachments];

/** The entities with a table and an attachment. It throws for one whose files could not be kept in step. */
export function attachedEntities(em: EntityManager): Attached[] {
  const all: unknown = em.getMetadata().getAll();
  const metas: EntityMetadata[] = all instanceof Map ? [...all.values()] : Object.values(all as object);
  return [...new Set(metas)].flatMap((meta): Attached[] => {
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
