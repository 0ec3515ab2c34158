import { ConfigurationError, type RowKey } from "@holdfast/core";
import type { Declaration, TableDefinition } from "@holdfast/core/adapter";
import { and, type Column, eq, getTableColumns, getTableName, type SQL, type Table } from "drizzle-orm";
import { getTableConfig as mysqlConfig } from "drizzle-orm/mysql-core";
import { getTableConfig as pgConfig } from "drizzle-orm/pg-core";
import { getTableConfig as sqliteConfig } from "drizzle-orm/sqlite-core";
import { OWN_TEXT, readerOf } from "./column.js";
import type { DrizzleDriver } from "./driver.js";
import type { Handle, Values } from "./internals.js";

/** What the query builders of the three dialects share. */
interface Query extends PromiseLike<Values[]> {
  from(table: Table): Query;
  values(values: Values): Query;
  set(values: Values): Query;
  where(condition: SQL | undefined): Query;
  returning(): Query;
  $returningId(): Query;
  $withCache?(isCached: boolean): Query;
}

type Queries = Record<"select" | "insert" | "update" | "delete", (table?: Table) => Query>;

interface Config {
  readonly schema?: string | undefined;
  readonly primaryKeys: readonly { readonly columns: readonly Column[] }[];
}

const CONFIGS: Readonly<Record<string, (table: never) => Config>> = {
  postgres: pgConfig,
  mysql: mysqlConfig,
  sqlite: sqliteConfig,
};

export function hasFiles(table: Table): boolean {
  return Object.values(getTableColumns(table)).some(readerOf);
}

export function defineTable(database: Handle, driver: DrizzleDriver, table: Table): TableDefinition<Handle> {
  const columns: Readonly<Record<string, Column>> = getTableColumns(table);
  const { schema, primaryKeys } = (CONFIGS[driver.dialect] as (table: Table) => Config)(table);
  const isKey = (column: Column): boolean =>
    column.primary || primaryKeys.some((key) => key.columns.some(({ name }) => name === column.name));
  const key = Object.keys(columns).filter((name) => isKey(columns[name] as Column));
  const files: Record<string, Declaration> = {};
  /** The columns with files, by their data attributes. */
  const data = new Map<string, Column>();
  for (const [name, column] of Object.entries(columns)) {
    const reader = readerOf(column);
    if (!reader) continue;
    files[name] = reader.declaration;
    data.set(`${name}Data`, column);
  }
  const stored = (column: Column, text: unknown): unknown =>
    text ?? (readerOf(column)?.declaration.isList ? "[]" : null);
  const isRow = (row: RowKey): SQL | undefined => and(...key.map((name) => eq(columns[name] as Column, row[name])));
  const keyIn = (row: Values): Values =>
    Object.fromEntries(key.flatMap((name) => (row[name] == null ? [] : [[name, row[name]]])));
  const returnsRows = driver.dialect !== "mysql";

  return {
    model: getTableName(table),
    path: [schema ?? [], getTableName(table)].flat(),
    key,
    files,
    rowsHave: "file",
    returnsRows,
    columnOf(attribute) {
      const column = data.get(attribute) ?? columns[attribute];
      return column && database.dialect.casing.getColumnCasing(column);
    },
    encode: (attribute, text) => ({ [OWN_TEXT]: stored(data.get(attribute) as Column, text) }),
    toDriver(attribute, value) {
      const column = data.get(attribute);
      return column ? stored(column, value) : value === null ? null : columns[attribute]?.mapToDriverValue(value);
    },
    fromDriver: (attribute, value) => columns[attribute]?.mapFromDriverValue(value),

    async find(row, handle) {
      const query = queries(handle).select().from(table).where(isRow(row));
      return (await (query.$withCache?.(false) ?? query))[0];
    },
    async insert(values, handle) {
      const query = queries(handle).insert(table).values(values);
      if (returnsRows) return (await query.returning())[0] as Values;
      const made = { ...keyIn((await query.$returningId())[0] ?? {}), ...keyIn(values) };
      if (Object.keys(made).length === key.length) return made;
      throw new ConfigurationError(
        `MySQL does not say which key it gave a row of ${getTableName(table)}. Give one, or use $defaultFn().`,
      );
    },
    async update(row, values, handle) {
      const query = queries(handle).update(table).set(values).where(isRow(row));
      if (returnsRows) return (await query.returning())[0];
      return driver.countOf(await query) > 0 ? { ...row, ...keyIn(values) } : undefined;
    },
    delete: async (row, handle) => driver.countOf(await queries(handle).delete(table).where(isRow(row))),
  };
}

const queries = (handle: Handle): Queries => handle as unknown as Queries;
