import * as adapter from "@holdfast/orm-typeorm";
import { DataSource, EntitySchema } from "typeorm";
import { snake } from "../models.ts";
import { byModel, fileColumnsOf, tableVerbs } from "./tables.ts";

const COLUMNS = {
  serial: { type: Number, generated: true },
  int: { type: Number },
  version: { type: Number, version: true },
  time: { type: Date, updateDate: true },
};

export async function open({ dialect, url, path, poolSize = 20, tables, queries }) {
  const schema = byModel(tables, (table) => {
    const columnOf = ([name, kind]) => {
      const primary = table.key.includes(name);
      // On PostgreSQL, TypeORM drops the value of a generated column, and some scenarios choose their key.
      const own =
        kind === "serial" && dialect === "postgres" ? { type: Number, default: () => "nextval" } : COLUMNS[kind];
      return [name, { name: snake(name), type: String, ...own, primary, nullable: !primary }];
    };
    const columns = {
      ...Object.fromEntries(Object.entries(table.columns).map(columnOf)),
      ...fileColumnsOf(adapter, table),
    };
    return new EntitySchema({ name: table.model, tableName: table.name, columns });
  });
  const quiet = Object.fromEntries(
    ["logQueryError", "logQuerySlow", "logSchemaBuild", "logMigration", "log"].map((name) => [name, () => {}]),
  );
  const dataSource = new DataSource({
    ...(dialect === "sqlite" ? { type: "better-sqlite3", database: path } : { type: dialect, url, poolSize }),
    entities: Object.values(schema),
    logger: { ...quiet, logQuery: (text) => queries?.push(text) },
  });
  const files = adapter.attachments(dataSource);
  const attached = byModel(tables, ({ model }) => files.table(schema[model]));
  await dataSource.initialize();
  const query = (text, manager = dataSource) => manager.query(text);

  return {
    ...tableVerbs(attached),
    native: { dataSource, files, schema },
    models: files.models,
    find: (model, where, { transaction = dataSource.manager, fields } = {}) =>
      transaction.findOne(schema[model], {
        where,
        select: fields && Object.fromEntries(fields.map((name) => [name, true])),
      }),
    // TypeORM's own transactions are mixed into one on SQLite, when they run at once.
    transaction: (work, parent) => (parent ?? (dialect === "sqlite" ? files : dataSource)).transaction(work),
    select: query,
    execute: query,
    close: () => dataSource.destroy(),
  };
}
