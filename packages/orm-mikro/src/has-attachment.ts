import {
  type AnyRecord,
  type AttachmentOptions,
  type AttachmentsOptions,
  ConfigurationError,
  type Uploader,
} from "@holdfast/core";
import { wrapOnce } from "@holdfast/core/adapter";
import { type EntityMetadata, EntitySchema, type EventArgs } from "@mikro-orm/core";
import type { Declaration } from "./declarations.js";
import type { WithFile, WithFiles } from "./file-property.js";
import { decoratorMetadata, type EntityClass, entityName } from "./internals.js";
import { wrapManagerMethods } from "./manager-methods.js";
import { addProperties, assertNameIsFree } from "./properties.js";
import { declare } from "./registry.js";
import { isSubscribed } from "./subscriber.js";

type AnyUploader = Uploader<object, unknown>;

/** A schema, from `new EntitySchema` or `defineEntity`. */
export interface SchemaOf<E> {
  readonly meta: { readonly prototype: E };
}

/**
 * Gives an entity an attachment, kept in the property `<name>Data`. Call it before `MikroORM.init`.
 * It returns the same schema, with the attachment in its type.
 *
 * @example
 * const Photo = hasAttachment(defineEntity({ name: "Photo", properties }), "image", images);
 */
export function hasAttachment<
  E extends object,
  Name extends string,
  U extends AnyUploader,
  IsRequired extends boolean = false,
>(
  entity: SchemaOf<E> | (abstract new (...parameters: never[]) => E),
  name: Name,
  uploader: U,
  options: AttachmentOptions<E & AnyRecord> & { readonly required?: IsRequired } = {},
): EntitySchema<WithFile<E, Name, U, IsRequired>> {
  declareOn("hasAttachment", entity, { name, addTo: (set) => set.add(name, uploader, options) });
  return entity as never;
}

/**
 * The same for an ordered list of files.
 *
 * @example
 * const Album = hasAttachments(defineEntity({ name: "Album", properties }), "photos", images, { max: 50 });
 */
export function hasAttachments<E extends object, Name extends string, U extends AnyUploader>(
  entity: SchemaOf<E> | (abstract new (...parameters: never[]) => E),
  name: Name,
  uploader: U,
  options: AttachmentsOptions<E & AnyRecord> = {},
): EntitySchema<WithFiles<E, Name, U>> {
  declareOn("hasAttachments", entity, { name, addTo: (set) => set.addList(name, uploader, options) });
  return entity as never;
}

export function declareOn(caller: string, entity: unknown, declaration: Declaration): void {
  if (entity instanceof EntitySchema) addAttachment(classOf(entity), entity.meta, declaration);
  else if (typeof entity === "function")
    addAttachment(entity as EntityClass, decoratorMetadata(entity as EntityClass), declaration);
  else throw new ConfigurationError(`${caller}() needs an EntitySchema or a decorated entity class.`);
}

function addAttachment(type: EntityClass, meta: EntityMetadata, declaration: Declaration): void {
  assertNameIsFree(type, meta, declaration.name);
  addProperties(type, meta, declare(type, declaration));
  wrapOnce(meta, "orm-mikro.hooks", () => {
    for (const event of ["beforeCreate", "beforeUpdate", "beforeDelete"] as const) {
      meta.hooks[event] = [...(meta.hooks[event] ?? []), requireSubscriber];
    }
  });
  wrapManagerMethods();
}

function classOf(schema: EntitySchema): EntityClass {
  const { className } = schema.meta;
  // Version 6 makes a class for a schema that has none only when the ORM starts.
  if (!schema.meta.class) schema.setClass({ [className]: class {} }[className] as never);
  return schema.meta.class as EntityClass;
}

function requireSubscriber({ em, entity }: EventArgs<object>): void {
  if (isSubscribed(em)) return;
  throw new ConfigurationError(
    `${entityName(entity.constructor)} has attachments. Add new AttachmentSubscriber() to the ORM's \`subscribers\`.`,
  );
}
