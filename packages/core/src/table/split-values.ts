import { ConfigurationError } from "../errors/holdfast-error.js";
import type { ListData } from "../file/file-data.js";
import { itemsOf } from "../file/list-data.js";
import { readable } from "../file/parse-column.js";
import type { Attachment } from "../model/attachment.js";
import type { Link } from "../model/link.js";
import type { RowValues } from "../rows/row-access.js";
import { type Journal, REMOVED } from "../settlement/journal.js";
import { listOf } from "./column-reader.js";

export interface SplitValues {
  /** For the library's statement. */
  readonly own: RowValues;
  /** For the attachments' setters. */
  readonly files: RowValues;
}

/** The data attribute is not for the app to write, and is dropped. */
export function splitValues(values: object, attachments: readonly Attachment[]): SplitValues {
  if (typeof values !== "object" || values === null || Array.isArray(values)) {
    throw new ConfigurationError(
      "A write with files takes one row's values, as an object. For several rows, call it for each.",
    );
  }
  const isData = (name: string): boolean =>
    attachments.some(({ attribute, column }) => name === attribute || name === column);
  const isFile = (name: string): boolean => attachments.some(({ setters }) => setters.has(name));
  const given = Object.entries(values).filter(([, value]) => value !== undefined);
  return {
    own: Object.fromEntries(given.filter(([name]) => !isFile(name) && !isData(name))),
    files: Object.fromEntries(given.filter(([name]) => isFile(name))),
  };
}

/** Those of the values that are what the row will hold. Any other object may be an expression, such as `{ increment: 1 }`. */
export function literalValues(values: RowValues): RowValues {
  const isLiteral = (value: unknown): boolean =>
    value === null ||
    !["object", "function"].includes(typeof value) ||
    value instanceof Date ||
    value instanceof Uint8Array;
  return Object.fromEntries(Object.entries(values).filter(([, value]) => isLiteral(value)));
}

/**
 * An assigned array is a change to the list that the app has seen, which may be older than the row that the write has
 * just found. That is the list that the array's items were read with, or else `given`, the column of the app's row.
 */
export function listAsSeen({ state }: Link, assigned: unknown, given: unknown, journal: Journal | undefined): unknown {
  const current = itemsOf(readable(() => state.saved));
  const lists = new Set([assigned].flat().map(listOf));
  // Keys are random, so a list that shares one with the row's is the row's.
  const seen = [...lists].find((list) => list?.saved?.some(({ key }) => current.has(key)))?.saved ?? given;
  // The app knows what its own transaction has removed, so to name such an item is to add it again.
  const removed = journal?.[REMOVED]();
  const items =
    removed?.size && seen != null ? (readable(() => state.parse(seen)) as ListData | null | undefined) : null;
  return items ? items.filter(({ key }) => !removed?.has(key)) : seen;
}
