import { type AttachedModel, ConfigurationError } from "@holdfast/core";
import { AttachedTable, type SqlDriver, type TableDefinition } from "@holdfast/core/adapter";
import { getTableName, type InferInsertModel, type InferSelectModel, is, type SQL, Table } from "drizzle-orm";
import { DrizzleDriver } from "./driver.js";
import { guardWrites } from "./guard.js";
import type { Handle } from "./internals.js";
import { defineTable, hasFiles } from "./table.js";

/** What `drizzle()` gives, on any driver. */
interface Database {
  transaction(...parameters: never[]): unknown;
}

type TransactionOf<D extends Database> = Parameters<D["transaction"]>[0] extends (transaction: infer T) => unknown
  ? T
  : never;

type WithSql<Values> = { [Name in keyof Values]: Values[Name] | SQL };

/** The writes of one table. */
export type TableFiles<T extends Table, D extends Database> = AttachedTable<{
  row: InferSelectModel<T>;
  insert: WithSql<InferInsertModel<T>>;
  update: Partial<WithSql<InferInsertModel<T>>>;
  files: InferSelectModel<T>;
  transaction: TransactionOf<D> | D;
}>;

export interface AttachedDatabase<D extends Database> {
  /** For `runJob` and the command line: each table that was passed to `table`, or is in the database's `schema`. */
  readonly models: readonly AttachedModel[];
  table<T extends Table>(table: T): TableFiles<T, D>;
  /** Drizzle's `transaction`, for work that writes files. */
  transaction<Result>(
    work: (transaction: TransactionOf<D>) => Promise<Result>,
    config?: Parameters<D["transaction"]>[1],
  ): Promise<Result>;
}

/**
 * Keeps files in step with the rows of a Drizzle database. From now on, that database refuses to write their columns.
 *
 * @example
 * const files = attachments(db);
 * const photo = await files.table(Photo).insert({ image: upload });
 */
export function attachments<D extends Database>(db: D): AttachedDatabase<D> {
  const given = db as unknown as Handle;
  const database = given?.$primary ?? given;
  const driver = new DrizzleDriver(database);
  guardWrites(database);
  const tables = new Map<Table, AttachedTable>();
  const models: AttachedModel[] = [];

  function table(declared: Table): AttachedTable {
    if (!is(declared, Table) || !hasFiles(declared)) {
      const name = is(declared, Table) ? getTableName(declared) : "That";
      throw new ConfigurationError(`${name} is no table with a column from attachment() or attachmentList().`);
    }
    const define = (): TableDefinition<unknown> => defineTable(database, driver, declared) as TableDefinition<unknown>;
    const attached = tables.get(declared) ?? new AttachedTable(driver as SqlDriver<unknown>, define);
    if (!tables.has(declared)) models.push(attached.model);
    tables.set(declared, attached);
    return attached;
  }

  for (const value of Object.values(database._?.fullSchema ?? {}))
    if (is(value, Table) && hasFiles(value)) table(value);
  return { models, table: table as never, transaction: (work, config) => driver.run(work as never, config) };
}
