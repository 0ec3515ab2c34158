import type { RowKey } from "../engine/scope.js";
import { ConfigurationError } from "../errors/holdfast-error.js";
import { nameOfKey } from "../jobs/job-encoding.js";
import type { RowValues } from "../rows/row-access.js";
import type { Sql } from "../rows/sql.js";
import { SqlRows } from "../rows/sql-rows.js";
import type { SqlTable } from "../rows/sql-table.js";
import { Journal } from "../settlement/journal.js";
import type { OpenTransaction } from "../transaction/open-transaction.js";
import { quoteIdentifier, type SqlDriver } from "../transaction/sql-driver.js";
import type { TableDefinition } from "./table-definition.js";

/** Core's queries on an adapter's table. */
export class TableRows<H> extends SqlRows<object, OpenTransaction<H>> {
  readonly #name: string;

  constructor(driver: SqlDriver<H>, table: TableDefinition<H>, isData: (attribute: string) => boolean) {
    const described = sqlTable(driver, table, isData);
    super(described);
    this.#name = described.name;
  }

  /** Runs `work` while no other call of the transaction writes this row's files. */
  inTurn<Result>(key: RowKey, open: OpenTransaction<H> | undefined, work: () => Promise<Result>): Promise<Result> {
    return open ? open.inTurn(`${this.#name} ${nameOfKey(key)}`, work) : work();
  }

  override swap(
    key: RowKey,
    attribute: string,
    expected: string | null,
    values: RowValues,
    open?: OpenTransaction<H>,
  ): Promise<boolean> {
    return this.inTurn(key, open, () => super.swap(key, attribute, expected, values, open));
  }
}

/** Runs `work` in the transaction, or outside any. */
export function through<H, Result>(
  driver: SqlDriver<H>,
  open: OpenTransaction<H> | undefined,
  work: (handle: H) => Promise<Result>,
): Promise<Result> {
  return open ? open.run(work) : driver.outside(work);
}

function sqlTable<H>(
  driver: SqlDriver<H>,
  table: TableDefinition<H>,
  isData: (attribute: string) => boolean,
): SqlTable<object, OpenTransaction<H>> {
  const { dialect } = driver;
  const quote = (identifier: string): string => quoteIdentifier(identifier, dialect);
  const bound = (sql: Sql): Sql =>
    sql.map((part) => {
      if (typeof part === "string" || part.attribute === undefined) return part;
      const value = isData(part.attribute) ? textOf(part.value) : part.value;
      return { value: table.toDriver ? table.toDriver(part.attribute, value) : value };
    });
  const decodeKey = (key: RowKey): RowKey =>
    Object.fromEntries(Object.entries(key).map(([name, value]) => [name, table.fromDriver?.(name, value) ?? value]));
  return {
    dialect,
    name: table.path.map(quote).join("."),
    keys: table.key.map((attribute) => ({ attribute, column: requireColumn(table, attribute) })),
    quote,
    columnOf: (attribute) => requireColumn(table, attribute),
    decodeKey,
    select: (sql, open) => through(driver, open, (handle) => driver.select(bound(sql), handle)),
    execute: (sql, open) => through(driver, open, (handle) => driver.execute(bound(sql), handle)),
    alone: (work) => driver.transaction(new Journal(), work),
    find: async (key) => (await driver.outside((handle) => table.find(key, handle))) ?? null,
  };
}

export function requireColumn<H>(table: TableDefinition<H>, attribute: string): string {
  const column = table.columnOf(attribute);
  if (column !== undefined) return column;
  throw new ConfigurationError(
    `${table.model} has no field "${attribute}". Add it to the schema, or name the one that it has.`,
  );
}

/** A column's value as JSON text. */
export function textOf(data: unknown): string | null {
  return data === null || typeof data === "string" ? data : JSON.stringify(data);
}
