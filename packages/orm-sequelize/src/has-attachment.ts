import {
  type AnyRecord,
  type Attachment,
  type AttachmentOptions,
  type AttachmentsOptions,
  ConfigurationError,
  type Uploader,
} from "@holdfast/core";
import { wrapOnce } from "@holdfast/core/adapter";
import { Model, type ModelStatic } from "sequelize";
import { addAttributes } from "./attributes.js";
import { guardBulkStatements, wrapBulkMethods } from "./bulk-methods.js";
import { wrapConstruction } from "./class-fields.js";
import { wrapDeletes } from "./deletes.js";
import { wrapHooks } from "./hooks.js";
import { wrapInstanceMethods } from "./instance-methods.js";
import type { AnyModel } from "./internals.js";
import { type Attachments, registerModel } from "./registry.js";
import { wrapWrites } from "./statements.js";
import { wrapCommit, wrapSavepoints } from "./transactions.js";

/**
 * Gives a model an attachment, kept in the attribute `<name>Data`. Call it after `init` or `define`.
 *
 * @example
 * hasAttachment(Photo, "image", images, { required: true });
 */
export function hasAttachment<M extends Model>(
  model: ModelStatic<M>,
  name: string,
  uploader: Uploader<object, unknown>,
  options: AttachmentOptions<M & AnyRecord> = {},
): void {
  declare("hasAttachment", model as AnyModel, (set) => set.add(name, uploader, options));
}

/**
 * Gives a model an ordered list of files, kept in the attribute `<name>Data`. Call it after `init` or `define`.
 *
 * @example
 * hasAttachments(Album, "photos", images, { max: 50 });
 */
export function hasAttachments<M extends Model>(
  model: ModelStatic<M>,
  name: string,
  uploader: Uploader<object, unknown>,
  options: AttachmentsOptions<M & AnyRecord> = {},
): void {
  declare("hasAttachments", model as AnyModel, (set) => set.addList(name, uploader, options));
}

function declare(caller: string, model: AnyModel, add: (set: Attachments) => Attachment): void {
  if (!(model?.prototype instanceof Model) || !model.sequelize) {
    throw new ConfigurationError(`${caller}() needs a Sequelize model that has been through init() or define().`);
  }
  const set = registerModel(model);
  addAttributes(model, set, add(set));
  const { sequelize } = model;
  wrapOnce(sequelize, "orm-sequelize.connection", () => {
    for (const wrap of [wrapWrites, guardBulkStatements, wrapDeletes, wrapCommit, wrapSavepoints]) wrap(sequelize);
  });
  wrapOnce(model, "orm-sequelize.model", () => {
    for (const wrap of [wrapConstruction, wrapInstanceMethods, wrapHooks, wrapBulkMethods]) wrap(model);
  });
}
