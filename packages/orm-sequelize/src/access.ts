import type { OrmAccess } from "@holdfast/core";
import type { Model, Transaction } from "sequelize";
import { toAttributeValue } from "./attribute-value.js";
import { type AnyModel, modelOf, setSaved, transactionFor } from "./internals.js";
import { SequelizeRows } from "./rows.js";
import { unitOf } from "./transactions.js";
import { errorItems, validationError } from "./validation-error.js";

const tables = new WeakMap<object, Map<string, SequelizeRows>>();

/** Scopes of a model share its rows. `Model.schema()` has another table. */
export function rowsOf(model: AnyModel): SequelizeRows {
  const byName = tables.get(model.getAttributes()) ?? new Map<string, SequelizeRows>();
  const name = String(model.getTableName());
  const rows = byName.get(name) ?? new SequelizeRows(model);
  tables.set(model.getAttributes(), byName.set(name, rows));
  return rows;
}

export const sequelizeAccess: OrmAccess<Model, Transaction> = {
  get: (record, attribute) => record.dataValues[attribute],

  set(record, values, isSaved) {
    for (const [attribute, given] of Object.entries(values)) {
      const value = toAttributeValue(modelOf(record), attribute, given);
      if (isSaved) setSaved(record, attribute, value);
      else {
        record.setDataValue(attribute, value);
        // A stale instance may hold this value already, while the row does not.
        record.changed(attribute as keyof Model, true);
      }
    }
  },

  markChanged: (record, name, isChanged) => void record.changed(name as keyof Model, isChanged),

  markNew(record) {
    const model = modelOf(record);
    record.isNewRecord = true;
    for (const name of model.primaryKeyAttributes) {
      if (model.getAttributes()[name]?.autoIncrement) setSaved(record, name, null);
    }
  },

  isNew: (record) => record.isNewRecord,

  keyOf(record) {
    const key: Record<string, unknown> = {};
    const names = modelOf(record).primaryKeyAttributes;
    for (const name of names) key[name] = record.dataValues[name];
    return names.length > 0 && names.every((name) => key[name] != null) ? key : null;
  },

  rowsOf: (record) => rowsOf(modelOf(record)),

  save: (record, names, transaction) =>
    record.save({ transaction, ...(!record.isNewRecord && { fields: [...names] }) }),

  invalid: (record, issues) => validationError(errorItems(record, issues)),

  unitOf(record, given) {
    const transaction = transactionFor(modelOf(record), given);
    return transaction && unitOf(transaction);
  },
};
