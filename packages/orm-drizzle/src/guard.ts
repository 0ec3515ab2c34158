import { wrapOnce } from "@holdfast/core/adapter";
import { Column, getTableColumns, is, Param, SQL, type Table } from "drizzle-orm";
import { isOwnText, readerOf, refusal } from "./column.js";
import { beforeWrites, type Handle, type Insert, type Values } from "./internals.js";

/** A column refuses a stale file by itself. This refuses what gets past it: null, SQL, and an insert from a select. */
export function guardWrites(database: Handle): void {
  wrapOnce(database.dialect, "orm-drizzle.guard", () => beforeWrites(database, checkInsert, checkSet));
}

function checkSet(table: Table, set: Values): void {
  for (const [name, column] of fileColumns(table)) {
    const value = set[name];
    if (value !== undefined && !(is(value, Param) && isOwnText(value.value))) throw refusal(column.name);
  }
}

function checkInsert({ table, values, select }: Insert): void {
  for (const [name, column] of fileColumns(table)) {
    const isCopied = select
      ? !("_" in values) || is(values, SQL) || mentionsColumn(values._.selectedFields[name])
      : (values as readonly Values[]).some((row) => row[name] !== undefined && !is(row[name], Param));
    if (isCopied) throw refusal(column.name);
  }
}

function mentionsColumn(field: unknown): boolean {
  if (is(field, SQL.Aliased)) return mentionsColumn(field.sql);
  return is(field, Column) || (is(field, SQL) && field.queryChunks.some(mentionsColumn));
}

function fileColumns(table: Table): [name: string, column: Column][] {
  return Object.entries(getTableColumns(table)).filter(([, column]) => readerOf(column));
}
