import {
  type ColumnSql,
  columnSql,
  type Row,
  type RowAccess,
  type RowKey,
  type RowText,
  type RowValues,
} from "@holdfast/core";
import {
  type FindOptions,
  literal,
  type Model,
  Op,
  type ProjectionAlias,
  Transaction,
  type WhereOptions,
} from "sequelize";
import { toAttributeValue } from "./attribute-value.js";
import { type AnyModel, sequelizeOf } from "./internals.js";

/** Core's queries, on one table. */
export class SequelizeRows implements RowAccess<Model, Transaction> {
  readonly #model: AnyModel;

  constructor(model: AnyModel) {
    this.#model = model.unscoped();
  }

  async read(key: RowKey, attributes: readonly string[], transaction?: Transaction): Promise<RowText | null> {
    if (transaction) await this.#lockSqlite(attributes, transaction);
    const [row] = await this.#select(attributes, { where: key, ...lockedIn(transaction) });
    return row?.text ?? null;
  }

  async swap(
    key: RowKey,
    attribute: string,
    expected: string | null,
    values: RowValues,
    transaction?: Transaction,
  ): Promise<boolean> {
    const model = this.#model;
    const stored = Object.entries(values).map(([name, value]) => [
      this.#field(name),
      toAttributeValue(model, name, value),
    ]);
    const row = Object.fromEntries(Object.entries(key).map(([name, value]) => [this.#field(name), value]));
    const where = { ...row, [Op.and]: literal(this.#sql(attribute).equals(expected)) };
    const options = { model, transaction: transaction ?? null, omitNull: false };
    const count: unknown = await sequelizeOf(model)
      .getQueryInterface()
      .bulkUpdate(model.getTableName(), Object.fromEntries(stored), where, options, model.getAttributes() as never);
    return Number(count) > 0;
  }

  page(attributes: readonly string[], after: RowKey | undefined, limit: number): Promise<Row[]> {
    const order = this.#model.primaryKeyAttributes.map((name): [string, string] => [name, "ASC"]);
    return this.#select(attributes, { where: after ? following(after) : {}, order, limit });
  }

  find(key: RowKey): Promise<Model | null> {
    return this.#model.findOne({ ...UNFILTERED, where: key });
  }

  /** The records that a bulk delete may remove, of those that have a file. */
  async findAttached(
    where: WhereOptions | undefined,
    attributes: readonly string[],
    transaction?: Transaction,
  ): Promise<Model[]> {
    if (transaction) await this.#lockSqlite(attributes, transaction);
    const isAttached = literal(`not (${attributes.map((name) => this.#sql(name).equals(null)).join(" and ")})`);
    return this.#model.findAll({
      ...UNFILTERED,
      where: { [Op.and]: [where ?? {}, isAttached] },
      ...lockedIn(transaction),
    });
  }

  // SQLite locks the whole file, at the first write. A transaction that has read first cannot wait for that lock.
  async #lockSqlite([attribute = ""]: readonly string[], transaction: Transaction): Promise<void> {
    const sequelize = sequelizeOf(this.#model);
    if (sequelize.getDialect() !== "sqlite" || lockedTransactions.has(transaction)) return;
    const field = this.#field(attribute);
    await sequelize.getQueryInterface().bulkUpdate(this.#model.getTableName(), { [field]: null }, literal("0"), {
      transaction,
      omitNull: false,
    } as object);
    lockedTransactions.add(transaction);
  }

  async #select(attributes: readonly string[], options: FindOptions): Promise<Row[]> {
    const keys = this.#model.primaryKeyAttributes;
    const columns = attributes.map((name, index) => ({ name, alias: `holdfast_${index}`, sql: this.#sql(name) }));
    const selected = columns.map(({ alias, sql }): ProjectionAlias => [literal(sql.select), alias]);
    const rows = await this.#model.findAll({
      ...UNFILTERED,
      ...options,
      attributes: [...keys, ...selected],
      raw: true,
    });
    return (rows as unknown as Record<string, unknown>[]).map((row) => ({
      key: Object.fromEntries(keys.map((name) => [name, row[name]])),
      text: Object.fromEntries(columns.map(({ name, alias, sql }) => [name, sql.decode(row[alias])])),
    }));
  }

  #sql(attribute: string): ColumnSql {
    const sequelize = sequelizeOf(this.#model);
    return columnSql(sequelize.getDialect(), sequelize.getQueryInterface().quoteIdentifier(this.#field(attribute)));
  }

  #field(attribute: string): string {
    return this.#model.getAttributes()[attribute]?.field ?? attribute;
  }
}

const lockedTransactions = new WeakSet<Transaction>();

const UNFILTERED = { paranoid: false, hooks: false, useMaster: true, rejectOnEmpty: false, transaction: null };

// The lock that an UPDATE takes: on PostgreSQL a stronger one would also block inserts of child rows.
function lockedIn(transaction: Transaction | undefined): FindOptions {
  return transaction ? { transaction, lock: Transaction.LOCK.NO_KEY_UPDATE } : {};
}

function following(key: RowKey): WhereOptions {
  const parts = Object.entries(key);
  return {
    [Op.or]: parts.map(([name, value], index) => ({
      ...Object.fromEntries(parts.slice(0, index)),
      [name]: { [Op.gt]: value },
    })),
  };
}
