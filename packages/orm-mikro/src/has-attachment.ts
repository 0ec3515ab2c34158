import {
  type AnyRecord,
  type Attachment,
  type AttachmentOptions,
  ConfigurationError,
  type UploadedFile,
  type Uploader,
} from "@holdfast/core";
import { type EntityMetadata, EntitySchema, type EventArgs, ReferenceKind } from "@mikro-orm/core";
import type { WithFile } from "./file-property.js";
import { decoratorMetadata, type Entity, type EntityClass } from "./internals.js";
import { wrapManagerMethods } from "./manager-methods.js";
import { declare, requireAttachments } from "./registry.js";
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
  if (entity instanceof EntitySchema) addAttachment(classOf(entity), entity.meta, name, uploader, options);
  else if (typeof entity === "function") addAttachment(entity, decoratorMetadata(entity), name, uploader, options);
  else throw new ConfigurationError("hasAttachment() needs an EntitySchema or a decorated entity class.");
  return entity as never;
}

export function addAttachment<R extends object>(
  type: EntityClass,
  meta: EntityMetadata,
  name: string,
  uploader: AnyUploader,
  options: AttachmentOptions<R>,
): void {
  if (meta.properties[name]) {
    throw new ConfigurationError(
      `${type.name} already has a property "${name}". To keep the file's data in that column, remove the property and pass { column }.`,
    );
  }
  const attachment = declare(type, name, uploader, options as AttachmentOptions<object>);
  addProperties(meta, attachment);
  addAccessors(type, attachment);
  for (const event of ["beforeCreate", "beforeUpdate", "beforeDelete"] as const) {
    meta.hooks[event] = [...(meta.hooks[event] ?? []), requireSubscriber];
  }
  wrapManagerMethods();
}

function classOf(schema: EntitySchema): EntityClass {
  const { className } = schema.meta;
  // Version 6 makes a class for a schema that has none only when the ORM starts.
  if (!schema.meta.class) schema.setClass({ [className]: class {} }[className] as never);
  return schema.meta.class as EntityClass;
}

function addProperties(
  { properties }: EntityMetadata,
  { name, attribute, column, properties: setters }: Attachment,
): void {
  const virtual = {
    kind: ReferenceKind.SCALAR,
    type: "unknown",
    persist: false,
    hydrate: false,
    nullable: true,
    getter: true,
    setter: true,
  };
  const added = { kind: ReferenceKind.SCALAR, name: attribute, type: "text", fieldNames: [column], nullable: true };
  Object.assign(properties, {
    ...Object.fromEntries(setters.map((setter) => [setter, { ...virtual, name: setter, hidden: true }])),
    [name]: { ...virtual, name, serializer: (file: UploadedFile | null | undefined) => file?.toJSON() ?? file },
  });
  if (properties[attribute]) {
    properties[attribute] = { ...properties[attribute], hidden: true };
    return;
  }
  // A decorator further down the class may still declare the data property, which must stay hidden even so.
  let data = { ...added, hidden: true };
  Object.defineProperty(properties, attribute, {
    configurable: true,
    enumerable: true,
    get: () => data,
    set(declared: typeof data) {
      data = Object.assign(declared, { hidden: true });
    },
  });
}

function addAccessors(type: EntityClass, { name, properties }: Attachment): void {
  for (const property of properties) {
    Object.defineProperty(type.prototype, property, {
      configurable: true,
      get(this: Entity): unknown {
        return property === name ? requireAttachments(this).file(this, name) : undefined;
      },
      set(this: Entity, value: unknown): void {
        requireAttachments(this).assign(this, property, value);
      },
    });
  }
}

function requireSubscriber({ em, entity }: EventArgs<object>): void {
  if (isSubscribed(em)) return;
  throw new ConfigurationError(
    `${entity.constructor.name} has attachments. Add new AttachmentSubscriber() to the ORM's \`subscribers\`.`,
  );
}
