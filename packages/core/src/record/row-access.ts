import type { RowKey } from "../engine/scope.js";

/** Values by attribute. A data attribute's value is the stored form as an object, or null. */
export type RowValues = Readonly<Record<string, unknown>>;

/** The exact text of each data attribute, whatever its column's type. */
export type RowText = Readonly<Record<string, string | null>>;

export interface Row {
  readonly key: RowKey;
  readonly text: RowText;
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
