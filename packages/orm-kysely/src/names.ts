import { ConfigurationError } from "@holdfast/core";
import type { CompiledQuery, Kysely, ReferenceNode, SelectQueryNode, TableNode } from "kysely";

export type Values = Record<string, unknown>;

/** A database or a transaction, whatever its tables. */
export type Handle = Kysely<Record<string, Values>>;

// Plugins such as CamelCasePlugin and `withSchema` change names as a query is compiled, so a query is what tells.
function compile(database: Handle, table: string, column: string): CompiledQuery {
  return database.selectFrom(table).select(column).where(column, "=", 0).compile();
}

export function dialectOf(database: Handle): string {
  const { sql } = compile(database, "t", "c");
  if (sql.endsWith("$1")) return "postgres";
  if (sql.endsWith("?")) return sql.includes("`") ? "mysql" : "sqlite";
  throw new ConfigurationError(
    "Holdfast does not support this Kysely dialect. It runs on PostgreSQL, MySQL, MariaDB and SQLite.",
  );
}

/** The table's name in the database, after its schema's if it has one. */
export function pathOf(database: Handle, table: string): string[] {
  const [node] = (compile(database, table, "c").query as SelectQueryNode).from?.froms ?? [];
  const { schema, identifier } = (node as TableNode).table;
  return schema ? [schema.name, identifier.name] : [identifier.name];
}

/** The column's name in the database. */
export function columnOf(database: Handle, property: string): string {
  const selection = (compile(database, "t", property).query as SelectQueryNode).selections?.[0]
    ?.selection as ReferenceNode;
  return selection.column.kind === "ColumnNode" ? selection.column.column.name : property;
}

/** What rows call a column of this name: `image_data`, or with CamelCasePlugin `imageData`. */
export function propertyOf(database: Handle, column: string): string {
  const camel = column.replace(/_([a-z\d])/g, (_match, letter: string) => letter.toUpperCase());
  return columnOf(database, camel) === columnOf(database, column) ? camel : column;
}
