import type { RowKey } from "../engine/scope.js";
import type { Sql } from "./sql.js";

export interface SqlKeyColumn {
  /** Its name in a `RowKey`. */
  readonly attribute: string;
  /** The column's name, with no quotes. */
  readonly column: string;
  /** An expression that gives its value for `decodeKey`. The column itself by default. */
  readonly select?: string | undefined;
}

/** What an adapter tells `SqlRows` of one table. `T` is the ORM's transaction. */
export interface SqlTable<R extends object = object, T = unknown> {
  /** `postgres`, `mysql`, `mariadb` or `sqlite`. */
  readonly dialect: string;
  /** Quoted, and with its schema if it has one. */
  readonly name: string;
  readonly keys: readonly SqlKeyColumn[];
  /** A condition for this model's rows, where it shares the table with others. */
  readonly ownRows?: Sql | undefined;
  quote(identifier: string): string;
  /** An attribute's column, with no quotes. */
  columnOf(attribute: string): string;
  /** Turns a key as the driver gives it into one as the ORM has it. */
  decodeKey?(key: RowKey): RowKey;
  /** Runs a query on the primary database, outside any transaction but the given one. */
  select(sql: Sql, transaction: T | undefined): Promise<readonly Readonly<Record<string, unknown>>[]>;
  /** The same for a statement, and resolves to the count of its rows. It must never repeat one whose answer was lost. */
  execute(sql: Sql, transaction: T | undefined): Promise<number>;
  /**
   * Runs `work` in a transaction of its own. Without a COMMIT a statement proves nothing, since a pool can hand out a
   * connection that its last user left in mid-transaction, and libSQL stops committing after `SQLITE_BUSY`.
   * Leave it out if the ORM closes such connections.
   */
  alone?<Result>(work: (transaction: T | undefined) => Promise<Result>): Promise<Result>;
  find(key: RowKey): Promise<R | null>;
}
