import type { RowKey } from "../engine/scope.js";
import type { RowValues } from "../rows/row-access.js";
import type { Declarations } from "./declaration.js";

/**
 * A table's statements, in the library's own calls, so that its defaults, types and timestamps apply. Among `values`,
 * an attachment's column comes as `encode` gives it.
 */
export interface TableStatements<H> {
  /** Any row, even one that is soft-deleted. */
  find(key: RowKey, handle: H): Promise<object | undefined>;
  /** Resolves to the row, or with `returnsRows: false` to as much of it as has its key. */
  insert(values: RowValues, handle: H): Promise<object>;
  /** Resolves to the same, or to undefined if it matched no row. */
  update(key: RowKey, values: RowValues, handle: H): Promise<object | undefined>;
  /** Whether `update` takes empty values. Otherwise `find` stands in for it then. */
  readonly updatesWithNothing?: boolean;
  /** Resolves to the count of the rows that it deleted, or to the one row, where the library gives that. */
  delete(key: RowKey, handle: H): Promise<number | object>;
}

/** What an adapter tells `AttachedTable` of one table. */
export interface TableDefinition<H> extends TableStatements<H> {
  /** The name for jobs, locations and the command line. */
  readonly model: string;
  /** The table's name, after its schema's if it has one. Neither has quotes. */
  readonly path: readonly string[];
  /** The attributes of its primary key. */
  readonly key: readonly string[];
  readonly files: Declarations;
  /** Whether the library's rows have a `file` under an attachment's name, the column's `data` under its attribute, or both. */
  readonly rowsHave: "file" | "data" | "both";
  /** False where `insert` and `update` cannot give the row, which is then found. */
  readonly returnsRows: boolean;
  /** An attribute's column, with no quotes. Undefined if there is none. */
  columnOf(attribute: string): string | undefined;
  /** A data attribute's value for the library's statements and rows. The JSON text itself by default. */
  encode?(attribute: string, text: string | null): unknown;
  /** A value to bind in raw SQL. It gets a data attribute's JSON text, and any other attribute as the library has it. */
  toDriver?(attribute: string, value: unknown): unknown;
  /** The way back, for a part of the key. */
  fromDriver?(attribute: string, value: unknown): unknown;
  /** A record with these values, for the slots to see before there is a row. A plain object by default. */
  build?(values: RowValues): object;
  /** Whether an error of a statement proves that it wrote nothing. `isDatabaseRefusal` by default. */
  isRefusal?(error: unknown): boolean;
}
