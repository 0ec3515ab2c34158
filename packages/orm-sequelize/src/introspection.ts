import { AttachedModel, type AttachedModelsOptions, type Attachment } from "@holdfast/core";
import type { AttacherFor, AttachmentName } from "@holdfast/core/adapter";
import type { Model, ModelStatic, Sequelize, Transaction } from "sequelize";
import { type AnyModel, modelOf } from "./internals.js";
import { findAttachments, requireAttachments } from "./registry.js";
import { rowsOf } from "./rows.js";

/** The attacher behind `record[name]`. */
export function attacherOf<M extends Model, Name extends AttachmentName<M>>(
  record: M,
  name: Name,
): AttacherFor<M, Name, Transaction> {
  return requireAttachments(modelOf(record)).anyAttacher(record, name) as AttacherFor<M, Name, Transaction>;
}

/** Gives `target` its own copies of `original`'s files when it is saved, and returns it. */
export function copyAttachments<M extends Model>(original: M, target: M): M {
  requireAttachments(modelOf(original)).copy(original, target);
  return target;
}

export function attachmentsOf<M extends Model>(model: ModelStatic<M>): readonly Attachment[] {
  return findAttachments(model as AnyModel)?.all ?? [];
}

/** The followers' names, for each leader that has some. */
export function followersOf<M extends Model>(model: ModelStatic<M>): Readonly<Record<string, readonly string[]>> {
  return findAttachments(model as AnyModel)?.followers ?? {};
}

/** Every model that has an attachment, for `runJob` and the command line. */
export function attachedModels(sequelize: Sequelize, { schema }: AttachedModelsOptions = {}): AttachedModel[] {
  return Object.values(sequelize.models).flatMap((model) => {
    const set = findAttachments(model);
    return set ? AttachedModel.of(set, rowsOf(schema === undefined ? model : model.schema(schema))) : [];
  });
}
