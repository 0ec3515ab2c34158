import { type Attachment, ConfigurationError } from "@holdfast/core";
import { shared } from "@holdfast/core/adapter";
import { DataTypes, type Model } from "sequelize";
import { isBeingBuilt } from "./class-fields.js";
import { type AnyModel, defineAttributes, modelOf, sequelizeOf } from "./internals.js";
import { type Attachments, findAttachments } from "./registry.js";
import { failFirstIssue } from "./validation.js";

interface GetOptions {
  readonly plain?: boolean;
}

type Definitions = Record<string, object | undefined>;

/** For each attachment of a model, what its attributes were before it was declared. */
const replaced = shared("orm-sequelize.replacedAttributes", () => new WeakMap<Attachments, Map<string, Definitions>>());

/** Adds the data attribute if it is missing, and a virtual attribute for each of the attachment's setters. */
export function addAttributes(model: AnyModel, set: Attachments, attachment: Attachment): void {
  const { name, attribute, column } = attachment;
  const declared = replaced.get(set) ?? new Map<string, Definitions>();
  const undone = declared.get(name);
  const existing = { ...model.getAttributes(), ...undone } as ReturnType<AnyModel["getAttributes"]>;
  const attributes: Record<string, object> = {
    [attribute]: {
      ...(existing[attribute] ?? { type: columnType(model, attachment), field: column, allowNull: true }),
      // A parent's toJSON() reads its children through get({ plain: true }), not through their toJSON().
      get(this: Model, _name: string, options?: GetOptions): unknown {
        return options?.plain ? undefined : this.dataValues[attribute];
      },
      set() {},
    },
  };
  for (const property of attachment.properties) {
    if (existing[property] && !(existing[property].type instanceof DataTypes.VIRTUAL)) {
      throw new ConfigurationError(
        `${model.name} already has an attribute "${property}". To keep the file's data in that column, ` +
          `remove the attribute and pass { column: "${existing[property].field}" }.`,
      );
    }
    if (attachment.isList && typeof Object.getOwnPropertyDescriptor(model.prototype, property)?.value === "function") {
      throw new ConfigurationError(
        `${model.name} already has a method ${property}(), as an association gives. Rename that, or the list "${name}".`,
      );
    }
    attributes[property] = {
      type: new DataTypes.VIRTUAL(),
      set(this: Model, value: unknown): void {
        if (findAttachments(modelOf(this)) !== set) {
          throw new ConfigurationError(
            `${modelOf(this).name} has a copy of ${set.name}'s attribute "${name}", and no attachment. Call hasAttachment() for it too.`,
          );
        }
        if (isBeingBuilt(this)) set.initialise(this, property, value);
        else set.assign(this, property, value);
        // update() saves only the attributes that it was given.
        if (set.changed(this).includes(name)) this.changed(property as keyof Model, true);
      },
    };
  }
  attributes[name] = {
    ...attributes[name],
    type: new DataTypes.VIRTUAL(DataTypes.JSON, [attribute]),
    allowNull: true,
    validate: { attachment: failFirstIssue(name) },
    get(this: Model, _name: string, options?: GetOptions): unknown {
      if (attachment.isList) {
        const files = set.files(this, name);
        return options?.plain ? files?.map((file) => file.toJSON()) : files;
      }
      const file = set.file(this, name);
      return options?.plain && file ? file.toJSON() : file;
    },
  };
  for (const target of attachment.attributes.slice(1)) {
    if (!existing[target])
      throw new ConfigurationError(
        `\`metadataColumns\` names "${target}", which is not an attribute of ${model.name}.`,
      );
  }
  replaced.set(set, declared.set(name, Object.fromEntries(Object.keys(attributes).map((key) => [key, existing[key]]))));
  defineAttributes(model, { ...undone, ...attributes });
}

// MySQL's plain TEXT holds 64 KiB, which is about a hundred photos.
function columnType(model: AnyModel, { isList }: Attachment): object {
  const isMysql = ["mysql", "mariadb"].includes(sequelizeOf(model).getDialect());
  return isList && isMysql ? new DataTypes.TEXT({ length: "long" }) : new DataTypes.TEXT();
}
