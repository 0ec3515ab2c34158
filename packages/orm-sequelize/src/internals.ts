// Sequelize has no public way to do any of these. Everything that touches its private fields is in this file.
import type { Model, ModelStatic, Sequelize, Transaction, WhereOptions } from "sequelize";

export type AnyModel = ModelStatic<Model>;

export function modelOf(record: Model): AnyModel {
  return record.constructor as AnyModel;
}

export function sequelizeOf(model: AnyModel): Sequelize {
  return model.sequelize as Sequelize;
}

/** The transaction that a call will use. An explicit null opts out of the one that CLS holds. */
export function transactionFor(model: AnyModel, given: Transaction | null | undefined): Transaction | undefined {
  if (given !== undefined) return given ?? undefined;
  const { _cls: namespace } = sequelizeOf(model).constructor as { _cls?: { get(key: string): Transaction | null } };
  return namespace?.get("transaction") ?? undefined;
}

export function parentOf(transaction: Transaction): Transaction | undefined {
  return (transaction as { parent?: Transaction }).parent ?? undefined;
}

/** Takes over the app's `afterCommit` callbacks, so that they can run after ours. */
export function takeAfterCommitHooks(transaction: Transaction): ((transaction: Transaction) => unknown)[] {
  return (
    transaction as unknown as { _afterCommitHooks: ((transaction: Transaction) => unknown)[] }
  )._afterCommitHooks.splice(0);
}

/** Sets a value that the row holds already, so that neither `changed()` nor `previous()` shows it as an edit. */
export function setSaved(record: Model, attribute: string, value: unknown): void {
  const { dataValues, _previousDataValues } = record as unknown as Record<string, Record<string, unknown>>;
  for (const values of [dataValues, _previousDataValues] as Record<string, unknown>[]) {
    if (value === undefined) delete values[attribute];
    else values[attribute] = value;
  }
  record.changed(attribute as keyof Model, false);
}

/** A bulk call's `where`, with the model's scope applied as Sequelize will apply it. */
export function scopedWhere(model: AnyModel, where: WhereOptions | undefined): WhereOptions | undefined {
  const options = { where };
  (model as unknown as { _injectScope(options: object): void })._injectScope(options);
  return options.where;
}

/** Adds attributes to a model that is already initialised. */
export function defineAttributes(model: AnyModel, attributes: Readonly<Record<string, object>>): void {
  Object.assign(model.getAttributes(), attributes);
  (model as unknown as { refreshAttributes(): void }).refreshAttributes();
}
