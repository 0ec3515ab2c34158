// Drizzle has no public way to do any of these. Everything that touches its internals is in this file.
import { wrapMethod } from "@holdfast/core/adapter";
import { type Column, entityKind, is, type SQL, type Table } from "drizzle-orm";
import { MySqlTable, customType as mysqlType } from "drizzle-orm/mysql-core";
import { PgTable, customType as pgType } from "drizzle-orm/pg-core";
import { customType as sqliteType } from "drizzle-orm/sqlite-core";

export type Values = Readonly<Record<string, unknown>>;

/** A database or a transaction, of any dialect, with the parts that Holdfast uses. */
export interface Handle {
  readonly dialect: {
    readonly casing: { getColumnCasing(column: Column): string };
    sqlToQuery(sql: SQL): { sql: string };
  };
  readonly session: { readonly client?: object };
  readonly $primary?: Handle;
  readonly _?: { readonly fullSchema?: Values };
  transaction<Result>(work: (transaction: Handle) => Promise<Result>, config?: unknown): Promise<Result>;
}

interface Builder {
  config: { customTypeParams: object };
  build(table: Table): Column;
}

interface Codec {
  fromDriver(value: unknown): unknown;
  toDriver(value: unknown): unknown;
}

/** Each dialect has its own `customType`. This builder turns into the right one when its table is made. */
export function anyDialectColumn(
  name: string,
  codec: Codec,
  typeIn: (dialect: string) => string,
  onBuilt: (column: Column) => void,
): object {
  const builderIn = (dialect: string): Builder => {
    const customType = (
      dialect === "postgres" ? pgType : dialect === "mysql" ? mysqlType : sqliteType
    ) as typeof pgType;
    return customType({ ...codec, dataType: () => typeIn(dialect) })(name) as unknown as Builder;
  };
  const builder = builderIn("postgres");
  builder.build = (table) => {
    const own = builderIn(is(table, PgTable) ? "postgres" : is(table, MySqlTable) ? "mysql" : "sqlite");
    own.config = { ...builder.config, customTypeParams: own.config.customTypeParams };
    const column = own.build(table);
    onBuilt(column);
    return column;
  };
  return builder;
}

/** The name of a class of Drizzle's, which no minifier changes. */
export function kindOf(instance: object | undefined): string {
  return String(instance && Reflect.get(instance.constructor, entityKind));
}

export interface Insert {
  readonly table: Table;
  /** With `select`, this is a query. */
  readonly values: readonly Values[] | SQL | { readonly _: { readonly selectedFields: Values } };
  readonly select?: boolean;
}

/** Shows each INSERT, and the SET of each UPDATE or upsert, as it is built. A database's transactions share its dialect. */
export function beforeWrites(
  { dialect }: Handle,
  onInsert: (insert: Insert) => void,
  onSet: (table: Table, set: Values) => void,
): void {
  wrapMethod(dialect, "buildInsertQuery", (_self, build: (insert: Insert) => unknown, insert: Insert) => {
    onInsert(insert);
    return build(insert);
  });
  wrapMethod(
    dialect,
    "buildUpdateSet",
    (_self, build: (table: Table, set: Values) => unknown, table: Table, set: Values) => {
      onSet(table, set);
      return build(table, set);
    },
  );
}
