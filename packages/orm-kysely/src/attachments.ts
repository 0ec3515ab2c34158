import { type AttachedModel, ConfigurationError } from "@holdfast/core";
import {
  AttachedTable,
  type Declarations,
  type DeclaredFiles,
  type SqlDriver,
  type TableDefinition,
} from "@holdfast/core/adapter";
import type { InsertObject, Kysely, Selectable, Transaction, UpdateObject } from "kysely";
import { KyselyDriver, type TransactionOptions } from "./driver.js";
import { guard } from "./guard.js";
import { keepingJson } from "./json-columns.js";
import type { Handle } from "./names.js";
import { defineTable } from "./table.js";

type SnakeCase<Name> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `_${Lowercase<First>}`}${SnakeCase<Rest>}`
  : "";

type DataColumns<Files> = `${keyof Files & string}Data` | `${SnakeCase<keyof Files>}_data`;

/** The writes of one table. */
export type TableFiles<DB, Name extends keyof DB, Files> = AttachedTable<{
  row: Selectable<DB[Name]>;
  insert: Omit<InsertObject<DB, Name>, DataColumns<Files>>;
  update: Omit<UpdateObject<DB, Name>, DataColumns<Files>>;
  files: DeclaredFiles<Files>;
  transaction: Kysely<DB>;
}>;

export interface TableOptions<Row> {
  /** The columns of the primary key. `["id"]` by default. */
  readonly key?: readonly (keyof Row & string)[];
}

export interface AttachedDatabase<DB> {
  /** The database to query through. It refuses to write the columns that hold files. */
  readonly db: Kysely<DB>;
  /** For `runJob` and the command line: each table that was passed to `table`. */
  readonly models: readonly AttachedModel[];
  /** Declares a table's attachments. `image` is kept in the column `image_data`. */
  table<Name extends keyof DB & string, Files extends Declarations>(
    name: Name,
    files: Files,
    options?: TableOptions<DB[Name]>,
  ): TableFiles<DB, Name, Files>;
  /** Kysely's `transaction().execute()`, for work that writes files. */
  transaction<Result>(
    work: (transaction: Transaction<DB>) => Promise<Result>,
    options?: TransactionOptions,
  ): Promise<Result>;
}

/**
 * Keeps files in step with the rows of a Kysely database.
 *
 * @example
 * const files = attachments(kysely);
 * const photo = await files.table("photos", { image: images }).insert({ image: upload });
 */
export function attachments<DB>(kysely: Kysely<DB>): AttachedDatabase<DB> {
  if (kysely?.isTransaction !== false)
    throw new ConfigurationError("attachments() needs the database that new Kysely() gives.");
  const columns = new Map<string, Set<string>>();
  const database = keepingJson(kysely as unknown as Handle, columns);
  const driver = new KyselyDriver(database);
  const plugin = guard(columns);
  const models: AttachedModel[] = [];

  function table(name: string, files: Declarations, { key = ["id"] }: { key?: readonly string[] } = {}): AttachedTable {
    const definition = defineTable(database, driver.dialect, name, files, key);
    const attached = new AttachedTable(driver as SqlDriver<unknown>, () => definition as TableDefinition<unknown>);
    const { model } = attached;
    const tableName = definition.path.at(-1) as string;
    const own = model.attachments.map(({ attribute }) => definition.columnOf(attribute) as string);
    columns.set(tableName, new Set([...(columns.get(tableName) ?? []), ...own]));
    // A module that is loaded again declares its tables again. One that declares other attachments adds to them.
    const isReplaced = (other: AttachedModel): boolean =>
      other.name === name && other.attachments.every((one) => one.name in files);
    models.splice(0, models.length, ...models.filter((other) => !isReplaced(other)), model);
    return attached;
  }

  return {
    db: database.withPlugin(plugin) as unknown as Kysely<DB>,
    models,
    table: table as never,
    transaction: (work, options = {}) => driver.run(work as never, plugin, options),
  };
}
