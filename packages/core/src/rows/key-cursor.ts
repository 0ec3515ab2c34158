import { columnSql } from "./column-sql.js";
import { joinSql, listSql, type Sql } from "./sql.js";
import type { SqlTable } from "./sql-table.js";

/**
 * Finds the rows after a given one. The key travels in the database's own spelling and never as a JavaScript value,
 * which would lose a date's microseconds, a large integer's last digits, and an ENUM's place in the order.
 */
export interface KeyCursor {
  /** Expressions to select, one for each column of the key. */
  readonly select: readonly string[];
  after(selected: readonly unknown[]): Sql;
}

interface CursorPart {
  readonly select: string;
  equal(selected: unknown): Sql;
  greater(selected: unknown): Sql;
}

export async function keyCursor(table: SqlTable): Promise<KeyCursor> {
  const columns = table.keys.map(({ column }) => table.quote(column));
  if (table.dialect === "postgres") return postgresCursor(columns);
  const parts = table.dialect === "sqlite" ? columns.map(sqlitePart) : await mysqlParts(table);
  const step = (selected: readonly unknown[], last: number): Sql =>
    joinSql(
      parts.slice(0, last + 1).map((part, index) => part[index === last ? "greater" : "equal"](selected[index])),
      "and",
    );
  return {
    select: parts.map(({ select }) => select),
    after: (selected) =>
      joinSql(
        parts.map((_part, last) => step(selected, last)),
        "or",
      ),
  };
}

// Every type reads its own text, and a parameter with no type takes the column's.
function postgresCursor(columns: readonly string[]): KeyCursor {
  const texts = columns.map((column) => columnSql("postgres", column));
  return {
    select: texts.map(({ select }) => select),
    after: (selected) => [
      `(${columns.join(", ")}) > (`,
      ...listSql(texts.map(({ decode }, index) => [{ value: decode(selected[index]) }])),
      ")",
    ],
  };
}

function comparedWith(column: string, select: string, operand: (selected: unknown) => Sql): CursorPart {
  return {
    select,
    equal: (selected) => [`${column} = `, ...operand(selected)],
    greater: (selected) => [`${column} > `, ...operand(selected)],
  };
}

// A value of any type may sit in any column, so SQLite writes the literal: digits, or hex.
function sqlitePart(column: string): CursorPart {
  const select = `case typeof(${column}) when 'text' then 'cast(x''' || hex(${column}) || ''' as text)' else quote(${column}) end`;
  return comparedWith(column, select, (literal) => [String(literal)]);
}

async function mysqlParts(table: SqlTable): Promise<CursorPart[]> {
  const described = await table.select([`show columns from ${table.name}`], undefined);
  const types = new Map(described.map(({ Field, Type }) => [String(Field).toLowerCase(), String(Type)]));
  return table.keys.map(({ column }) => mysqlPart(table.quote(column), types.get(column.toLowerCase()) ?? ""));
}

function mysqlPart(column: string, type: string): CursorPart {
  const digits = (expression: string): CursorPart =>
    comparedWith(column, `cast(${expression} as char)`, (number) => [String(number)]);
  if (/^enum\b/i.test(type)) {
    // An ENUM sorts by position and compares as text. A list of the later positions can use the index.
    const positions = Array.from(type.split("','"), (_member, index) => index + 1);
    const later = (position: unknown): string => positions.slice(Number(position)).join(", ");
    return { ...digits(`${column} + 0`), greater: (at) => [later(at) ? `${column} in (${later(at)})` : "1 = 0"] };
  }
  if (/^(?:set|bit)\b/i.test(type))
    return comparedWith(`${column} + 0`, `cast(${column} + 0 as char)`, (at) => [String(at)]);
  if (/^(?:float|double)\b/i.test(type)) return digits(`${column} + 0e0`);
  if (/^(?:(?:tiny|small|medium|big)?int|decimal|year)\b/i.test(type)) return digits(column);
  if (/^\w*(?:binary|blob)\b/i.test(type)) return comparedWith(column, `hex(${column})`, (hex) => [`x'${hex}'`]);
  const { select, decode } = columnSql("mysql", column);
  return comparedWith(column, select, (hex) => [{ value: decode(hex) }]);
}
