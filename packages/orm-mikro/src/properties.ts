import { type Attachment, ConfigurationError, UploadedFile } from "@holdfast/core";
import { shared } from "@holdfast/core/adapter";
import { type EntityMetadata, ReferenceKind } from "@mikro-orm/core";
import { type Entity, type EntityClass, snapshotOf } from "./internals.js";
import { LongText } from "./long-text.js";
import { requireAttachments } from "./registry.js";

type Properties = EntityMetadata["properties"];
type Undo = () => void;

const VIRTUAL = {
  kind: ReferenceKind.SCALAR,
  type: "unknown",
  persist: false,
  hydrate: false,
  nullable: true,
  // MikroORM would take a field's initialiser for the default, and assign that after `em.create`'s own values.
  default: null,
  getter: true,
  setter: true,
};

// Keyed by the metadata, since in version 6 a reloaded module's new class gets that of the old one.
const undos = shared("orm-mikro.properties", () => new WeakMap<EntityMetadata, Map<string, Undo[]>>());

export function assertNameIsFree(type: EntityClass, meta: EntityMetadata, name: string): void {
  if (!meta.properties[name] || undos.get(meta)?.has(name)) return;
  throw new ConfigurationError(
    `${type.name} already has a property "${name}". To keep the file's data in that column, remove the property and pass { column }.`,
  );
}

/** Gives an entity an attachment's properties, in place of those of any earlier declaration of that name. */
export function addProperties(type: EntityClass, meta: EntityMetadata, attachment: Attachment): void {
  const byName = undos.get(meta) ?? new Map<string, Undo[]>();
  for (const undo of byName.get(attachment.name) ?? []) undo();
  const added = [
    ...attachment.properties.map((property) => addSetter(type, meta.properties, attachment, property)),
    addData(meta.properties, attachment),
  ];
  undos.set(meta, byName.set(attachment.name, added));
}

function addSetter(
  { prototype }: EntityClass,
  properties: Properties,
  { name, isList }: Attachment,
  property: string,
): Undo {
  const own = property === name ? { serializer: serialize } : { hidden: true };
  Object.assign(properties, { [property]: { ...VIRTUAL, name: property, ...own } });
  Object.defineProperty(prototype, property, {
    configurable: true,
    get(this: Entity): unknown {
      return property === name ? requireAttachments(this)[isList ? "files" : "file"](this, name) : undefined;
    },
    set(this: Entity, value: unknown): void {
      const set = requireAttachments(this);
      if (!snapshotOf(this)) set.expectFields(this);
      set.assign(this, property, value);
    },
  });
  return () => {
    delete properties[property];
    // The instances of a class that has been reloaded are still in use.
    if (!requireAttachments(prototype).all.some((other) => other.properties.includes(property)))
      delete prototype[property];
  };
}

// Until its first flush, an entity from `new` may have a source in a class field. That is no file yet.
function serialize(value: unknown): unknown {
  if (value instanceof UploadedFile) return value.toJSON();
  if (Array.isArray(value)) return value.flatMap((item) => serialize(item) ?? []);
  return value === undefined ? undefined : null;
}

function addData(properties: Properties, { attribute, column, isList }: Attachment): Undo {
  if (properties[attribute]) {
    properties[attribute] = { ...properties[attribute], hidden: true };
    return () => {};
  }
  const added = {
    kind: ReferenceKind.SCALAR,
    name: attribute,
    type: isList ? LongText : "text",
    fieldNames: [column],
    nullable: true,
    hidden: true,
  };
  // A decorator further down the class may still declare the data property, which must stay hidden even so.
  let data = added;
  Object.defineProperty(properties, attribute, {
    configurable: true,
    enumerable: true,
    get: () => data,
    set(declared: typeof data) {
      data = Object.assign(declared, { hidden: true });
    },
  });
  return () => {
    if (data === added) delete properties[attribute];
  };
}
