import * as adapter from "@holdfast/orm-drizzle";
import { and, eq, sql } from "drizzle-orm";
import * as mysql from "drizzle-orm/mysql-core";
import * as pg from "drizzle-orm/pg-core";
import * as sqlite from "drizzle-orm/sqlite-core";
import { mysqlPool, pgPool } from "./pools.ts";
import { byModel, familyOf, fileColumnsOf, tableVerbs } from "./tables.ts";

const varchar = () => mysql.varchar({ length: 190 });
const DIALECTS = {
  postgres: {
    table: pg.pgTable,
    primaryKey: pg.primaryKey,
    columns: { serial: pg.serial, uuid: pg.uuid, int: pg.integer, text: pg.text, time: pg.timestamp },
    async connect(setup, options) {
      if (setup.config?.driver !== "postgres-js")
        return (await import("drizzle-orm/node-postgres")).drizzle(await pgPool(setup), options);
      return (await import("drizzle-orm/postgres-js")).drizzle({
        connection: { url: setup.url, onnotice() {} },
        ...options,
      });
    },
  },
  mysql: {
    table: mysql.mysqlTable,
    primaryKey: mysql.primaryKey,
    columns: {
      serial: () => mysql.int().autoincrement(),
      uuid: varchar,
      int: mysql.int,
      text: varchar,
      time: mysql.datetime,
    },
    connect: async (setup, options) =>
      (await import("drizzle-orm/mysql2")).drizzle((await mysqlPool(setup)).promise(), options),
  },
  sqlite: {
    table: sqlite.sqliteTable,
    primaryKey: sqlite.primaryKey,
    columns: {
      serial: sqlite.integer,
      uuid: sqlite.text,
      int: sqlite.integer,
      text: sqlite.text,
      time: () => sqlite.integer({ mode: "timestamp_ms" }),
    },
    connect: async ({ path }, options) => (await import("drizzle-orm/libsql")).drizzle(`file:${path}`, options),
  },
};

export async function open(setup) {
  const { dialect, tables, queries } = setup;
  const family = DIALECTS[familyOf(dialect)];
  const db = await family.connect(setup, { casing: "snake_case", logger: { logQuery: (text) => queries?.push(text) } });
  const schema = byModel(tables, (table) => {
    const columnOf = ([name, kind]) => {
      const column = (family.columns[kind] ?? family.columns[kind === "version" ? "int" : "text"])();
      if (kind === "time") column.$onUpdate(() => new Date());
      return [name, table.key.join() === name ? column.primaryKey() : column];
    };
    const columns = {
      ...Object.fromEntries(Object.entries(table.columns).map(columnOf)),
      ...fileColumnsOf(adapter, table),
    };
    const keyOf = (built) =>
      table.key.length > 1 ? [family.primaryKey({ columns: table.key.map((name) => built[name]) })] : [];
    return family.table(table.name, columns, keyOf);
  });
  const files = adapter.attachments(db);
  const matches = (model, where) =>
    and(...Object.entries(where).map(([name, value]) => eq(schema[model][name], value)));
  const raw = (handle, text, method) => handle[dialect === "sqlite" ? method : "execute"](sql.raw(text));

  return {
    ...tableVerbs(byModel(tables, ({ model }) => files.table(schema[model]))),
    native: { db, files, schema },
    models: files.models,
    async find(model, where, { transaction = db, fields } = {}) {
      const selected = fields && Object.fromEntries(fields.map((name) => [name, schema[model][name]]));
      return (await transaction.select(selected).from(schema[model]).where(matches(model, where)))[0];
    },
    transaction: (work, parent) => (parent ?? files).transaction(work),
    async select(text, transaction = db) {
      const result = await raw(transaction, text, "all");
      return familyOf(dialect) === "mysql" ? result[0] : (result.rows ?? [...result]);
    },
    execute: async (text, transaction = db) => raw(transaction, text, "run"),
    close: async () => (dialect === "sqlite" ? db.$client.close() : db.$client.end()),
  };
}
