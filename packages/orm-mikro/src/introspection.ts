import { AttachedModel, type AttachedModelsOptions, type Attachment } from "@holdfast/core";
import type { AttacherFor, AttachmentName } from "@holdfast/core/adapter";
import type { EntityManager, EntityMetadata } from "@mikro-orm/core";
import { attachedEntities } from "./attached-entities.js";
import type { SchemaOf } from "./has-attachment.js";
import type { Entity, EntityClass } from "./internals.js";
import { type Attachments, findAttachments, requireAttachments } from "./registry.js";
import { rowsOf } from "./rows.js";

/** The attacher behind `entity[name]`. Its `transaction` option is the EntityManager that is in the transaction. */
export function attacherOf<E extends object, Name extends AttachmentName<E>>(
  entity: E,
  name: Name,
): AttacherFor<E, Name, EntityManager> {
  return requireAttachments(entity).anyAttacher(entity as Entity, name) as AttacherFor<E, Name, EntityManager>;
}

/** Gives `target` its own copies of `original`'s files when it is flushed, and returns it. */
export function copyAttachments<E extends object>(original: E, target: E): E {
  requireAttachments(original).copy(original as Entity, target as Entity);
  return target;
}

export function attachmentsOf(entity: SchemaOf<unknown> | EntityClass): readonly Attachment[] {
  return setOf(entity)?.all ?? [];
}

/** The followers' names, for each leader that has some. */
export function followersOf(entity: SchemaOf<unknown> | EntityClass): Readonly<Record<string, readonly string[]>> {
  return setOf(entity)?.followers ?? {};
}

/** Every entity that has an attachment, for `runJob` and the command line. */
export function attachedModels(
  { em }: { readonly em: EntityManager },
  { schema }: AttachedModelsOptions = {},
): AttachedModel[] {
  return attachedEntities(em).map(([meta, set]) => AttachedModel.of(set, rowsOf(em, meta, schema)));
}

function setOf(entity: SchemaOf<unknown> | EntityClass): Attachments | null {
  const type = typeof entity === "function" ? entity : (entity.meta as EntityMetadata).class;
  return type ? findAttachments(type) : null;
}
