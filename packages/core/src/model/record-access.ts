import type { RowKey } from "../engine/scope.js";
import type { ValidationIssue } from "../errors/validation-errors.js";
import type { RowAccess, Rows, RowValues } from "../rows/row-access.js";

export interface AttachmentIssue extends ValidationIssue {
  /** The attachment's name. */
  readonly name: string;
}

/** What core needs to do to one model's instances. `T` is the ORM's transaction. */
export interface RecordAccess<R extends object = object, T = unknown> {
  /** Undefined when the attribute was not loaded. */
  get(record: R, attribute: string): unknown;
  /** `isSaved` says that the row holds these values already, so the ORM must not write them again. */
  set(record: R, values: RowValues, isSaved: boolean): void;
  /** Tells the ORM's change detection whether an attachment waits to be saved. */
  markChanged(record: R, name: string, isChanged: boolean): void;
  /** Called before an insert. If that is rolled back, the result makes the record new again, with the key that it had. */
  rememberNew?(record: R): () => void;
  /** @deprecated Give `rememberNew`, which can keep a key that the app chose. */
  markNew?(record: R): void;
  isNew(record: R): boolean;
  keyOf(record: R): RowKey | null;
  rowsOf(record: R): RowAccess<R, T> | Rows<R, T>;
  /** Saves these attachments through the ORM. */
  save(record: R, names: readonly string[], transaction: T | undefined): Promise<unknown>;
  /** The ORM's own kind of validation error. */
  invalid(record: R, issues: readonly AttachmentIssue[]): Error;
}
