import type { FileRef } from "../file/file-data.js";
import type { Stamped } from "./stamps.js";

/** The files that a column names, or null when there is no row. */
export type Names = readonly FileRef[] | null;

/** What is known of one statement. */
export type Answer =
  /** It was never sent. */
  | "unsent"
  /** The database refused it, or it matched no row. */
  | "nothing"
  /** It changed the row. Inside a transaction that still waits for the COMMIT. */
  | "matched"
  /** It changed the row, and then the ORM rolled back to a savepoint. */
  | "undone"
  /** It failed, and not by the database's word. */
  | "lost"
  /** It did not fail, but nobody counted its rows. Only `later-read.ts` can make more of that. */
  | "uncounted";

/** One statement's effect on one column of one row. */
export interface Write {
  readonly attribute: string;
  readonly answer: Answer;
  /** What the row held, under its lock or as the statement's condition. Undefined when that could not be seen. */
  readonly before: Names | undefined;
  readonly after: Names;
  /** The permanent files that were stored for this write alone. */
  readonly made: readonly Stamped[];
  /** The permanent files that are in `before` and not in `after`. */
  readonly displaced: readonly Stamped[];
  /** The cached copies that were uploaded for this write, and that nobody else can want. */
  readonly uploads: readonly FileRef[];
}

/** Each column of a row. One that cannot be read is undefined. */
export type RowNames = Readonly<Record<string, readonly FileRef[] | undefined>>;

/** How the writes to one row came to an end. */
export type Ending =
  /** There was no transaction, so each statement's answer is all there is to know. */
  | { readonly outcome: "alone" }
  /** COMMIT succeeded. `row` is the last read before it: null for no row, and undefined if it failed. */
  | { readonly outcome: "committed"; readonly row: RowNames | null | undefined; readonly cause?: unknown }
  /** No COMMIT was sent, or the database refused it. */
  | { readonly outcome: "rolled-back" }
  /** The answer to the COMMIT was lost. */
  | { readonly outcome: "unknown" }
  /** The row has since been seen to name a file that it should not, so nothing that we were told holds. */
  | { readonly outcome: "contradicted" };

/**
 * - `displaced`: our statement took the file out of the row, and that is committed.
 * - `never-named`: we made the file, and no committed row has named it.
 */
export type Ground = "displaced" | "never-named";

/** The right to delete one file. */
export interface Proof {
  readonly file: Stamped;
  readonly ground: Ground;
}
