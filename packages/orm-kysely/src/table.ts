import { ConfigurationError, type RowKey } from "@holdfast/core";
import {
  type Declaration,
  type Declarations,
  declarationOf,
  defaultColumn,
  type TableDefinition,
} from "@holdfast/core/adapter";
import type { Expression, ExpressionBuilder, SqlBool } from "kysely";
import { columnOf, type Handle, pathOf, propertyOf, type Values } from "./names.js";

type Condition = (builder: ExpressionBuilder<Record<string, Values>, string>) => Expression<SqlBool>;

export function defineTable(
  database: Handle,
  dialect: string,
  table: string,
  files: Declarations,
  key: readonly string[],
): TableDefinition<Handle> {
  const isRow =
    (row: RowKey): Condition =>
    (builder) =>
      builder.and(key.map((name) => builder(name, "=", row[name])));
  const keyIn = (row: Values): Values =>
    Object.fromEntries(key.flatMap((name) => (row[name] == null ? [] : [[name, row[name]]])));
  const returnsRows = dialect !== "mysql";

  return {
    model: table,
    path: pathOf(database, table),
    key,
    files: Object.fromEntries(
      Object.entries(files).map(([name, given]) => [name, withAttribute(database, name, declarationOf(given))]),
    ),
    rowsHave: "data",
    returnsRows,
    columnOf: (attribute) => columnOf(database, attribute),

    find: (row, handle) => handle.selectFrom(table).selectAll().where(isRow(row)).executeTakeFirst(),
    async insert(values, handle) {
      const into = handle.insertInto(table);
      const query = Object.keys(values).length > 0 || !returnsRows ? into.values(values) : into.defaultValues();
      if (returnsRows) return query.returningAll().executeTakeFirstOrThrow();
      const { insertId } = await query.executeTakeFirstOrThrow();
      const [missing, ...more] = key.filter((name) => values[name] == null);
      if (missing === undefined) return keyIn(values);
      if (insertId && more.length === 0) return { ...keyIn(values), [missing]: String(insertId) };
      throw new ConfigurationError(
        `MySQL does not say which key it gave a row of ${table}. Give one, or use auto_increment.`,
      );
    },
    async update(row, values, handle) {
      const query = handle.updateTable(table).set(values).where(isRow(row));
      if (returnsRows) return query.returningAll().executeTakeFirst();
      return (await query.executeTakeFirstOrThrow()).numUpdatedRows > 0 ? { ...row, ...keyIn(values) } : undefined;
    },
    delete: async (row, handle) =>
      Number((await handle.deleteFrom(table).where(isRow(row)).executeTakeFirstOrThrow()).numDeletedRows),
  };
}

/** The data attribute is the column, as this database's rows spell it. */
function withAttribute(database: Handle, name: string, declaration: Declaration): Declaration {
  const { attribute, column = defaultColumn(`${name}Data`) } = declaration.options;
  return { ...declaration, options: { ...declaration.options, attribute: attribute ?? propertyOf(database, column) } };
}
