import type { RowKey } from "../engine/scope.js";

/** Values by attribute. A data attribute's value is the stored form as an object, or null. */
export type RowValues = Readonly<Record<string, unknown>>;

/** The exact text of each data attribute, whatever its column's type. */
export type RowText = Readonly<Record<string, string | null>>;

export interface Row {
  readonly key: RowKey;
  readonly text: RowText;
}

/** A row as a statement would find it. */
export interface FoundRow {
  readonly text: RowText;
  /** What the connection resolves a table's name by, such as its `search_path`. */
  readonly view?: string | undefined;
}

export interface Room {
  /** JSON of up to this many bytes fits, however it has to be spelled. */
  readonly sureBytes: number;
  /** Why the column cannot hold this value, with the mend. Undefined when it can. */
  problemWith(data: object): Promise<string | undefined>;
}

/**
 * The queries that core needs on one model's table. They run no hook, see soft-deleted and filtered rows, and use the
 * primary database. Without `transaction` they run outside any, an ambient one included.
 */
export interface RowAccess<R extends object = object, T = unknown> {
  /** Null when there is no such row. Inside a transaction it takes the row's lock. */
  read(key: RowKey, attributes: readonly string[], transaction?: T): Promise<RowText | null>;
  /** Writes `values` if `attribute` still has the text `expected`, and touches no version or timestamp. */
  swap(key: RowKey, attribute: string, expected: string | null, values: RowValues, transaction?: T): Promise<boolean>;
  /** The rows that follow `after`, in the order of their keys. */
  page(attributes: readonly string[], after: RowKey | undefined, limit: number): Promise<Row[]>;
  find(key: RowKey): Promise<R | null>;
}

/** `RowAccess` with all that deleting on proof needs. `SqlRows` has it, and `completeRows` makes do without. */
export interface Rows<R extends object = object, T = unknown> extends Omit<RowAccess<R, T>, "page"> {
  /** A locking read, with a result for each key. Even outside a transaction, no proxy sends that to a replica. */
  lock(keys: readonly RowKey[], attributes: readonly string[], transaction?: T): Promise<(FoundRow | null)[]>;
  /** The read just before COMMIT. If it fails, the transaction is as it was. */
  readLast(keys: readonly RowKey[], attributes: readonly string[], transaction: T): Promise<(FoundRow | null)[]>;
  /** Every row, in pages, in the order of their keys. */
  scan(attributes: readonly string[], pageSize: number): AsyncIterable<readonly Row[]>;
  count(): Promise<number>;
  /** Whether the database may be hiding rows from a query outside a transaction, as row-level security does. */
  isRestricted(): Promise<boolean>;
  /** How much a data attribute's column holds. */
  room?(attribute: string, transaction?: T): Promise<Room>;
}
