import { UnreadableDataError } from "../errors/attachment-errors.js";
import { isPlainObject } from "../source/describe-value.js";
import { type AttachmentData, type FileData, type ItemData, isFileData, type ListData } from "./file-data.js";
import { impliedKey } from "./list-data.js";

export interface ColumnOrigin {
  /** Names the column in an error. */
  label(): string;
  /** The storage that a bare path lies in. */
  storeKey(): string;
}

/** Reads a single attachment's column, as text or as parsed JSON, in our format, Shrine 2's or Saviour's. */
export function parseColumn(column: unknown, origin: ColumnOrigin): AttachmentData | null {
  const value = reading(origin, undefined, () => decode(column));
  if (typeof value === "string") return pathData(value, origin.storeKey());
  if (isList(value)) {
    throw new UnreadableDataError(
      origin.label(),
      new Error("it holds a list of files"),
      "Declare it with hasAttachments()",
    );
  }
  return reading(origin, undefined, () => parseValue(value));
}

/** Reads a list's column. Whatever `parseColumn` reads as a file is a list of one. */
export function parseList(column: unknown, origin: ColumnOrigin): ListData | null {
  const value = reading(origin, MEND_LIST, () => decode(column));
  const given = typeof value === "string" ? pathData(value, origin.storeKey()) : value;
  return reading(origin, MEND_LIST, () => {
    const items = (Array.isArray(given) ? given : [parseValue(given) ?? []].flat()).map(parseItem);
    if (new Set(items.map(({ key }) => key)).size < items.length) throw new Error('two of its items have one "key"');
    return items.length > 0 ? items : null;
  });
}

export function holdsList(column: unknown): boolean {
  try {
    return isList(decode(column));
  } catch {
    return false;
  }
}

const MEND_LIST = "Mend the column";

const isList = (value: unknown): boolean => Array.isArray(value) && value.some(isFileData);

function reading<T>(origin: ColumnOrigin, mend: string | undefined, read: () => T): T {
  try {
    return read();
  } catch (cause) {
    throw new UnreadableDataError(origin.label(), cause, mend);
  }
}

function parseItem(value: unknown): ItemData {
  const item = parseValue(value);
  if (!isFileData(item)) throw new Error('one of its items lacks an "id" or a "storage"');
  return typeof item.key === "string" && item.key !== "" ? (item as ItemData) : { ...item, key: impliedKey(item) };
}

/** The result of `parse`, or undefined for a column that cannot be read. */
export function readable<T>(parse: () => T): T | undefined {
  try {
    return parse();
  } catch (error) {
    if (error instanceof UnreadableDataError) return undefined;
    throw error;
  }
}

/** The column's JSON value. A string is a bare path. */
function decode(column: unknown): unknown {
  if (typeof column !== "string") return column;
  if (column.charCodeAt(0) !== 0x7b && !/^\s*(?:[{["]|null\s*$)/.test(column)) return barePath(column);
  // A JSON column holds a string when text was written into it.
  return decode(JSON.parse(column));
}

function barePath(text: string): string | null {
  if (text.trim() === "") return null;
  if (/\p{Cc}|":/u.test(text)) throw new Error("it is neither JSON nor a path");
  return text.replace(/^\/+/, "");
}

function pathData(id: string, storage: string): FileData {
  return { id, storage, metadata: { filename: id.slice(id.lastIndexOf("/") + 1), size: null, mime_type: null } };
}

function parseValue(value: unknown): AttachmentData | null {
  if (value === null || value === undefined) return null;
  if (!isPlainObject(value)) throw new Error("it is not a JSON object");
  if (isFileData(value)) return checkedFile(value);
  if ("id" in value || "storage" in value) throw new Error('it needs both "id" and "storage", as strings');
  if (!("derivatives" in value)) return fromVersions(value);
  checkDerivatives(value.derivatives);
  return value.derivatives ? (value as AttachmentData) : null;
}

function checkedFile(data: FileData): FileData {
  if (data.id === "") throw new Error('its "id" is empty');
  if (data.derivatives !== undefined) checkDerivatives(data.derivatives);
  if (isPlainObject(data.metadata)) return data;
  if (data.metadata != null) throw new Error('its "metadata" is not an object');
  return { ...(data as FileData), metadata: {} };
}

function checkDerivatives(derivatives: unknown): void {
  if (derivatives !== null && !isPlainObject(derivatives)) throw new Error('its "derivatives" is not an object');
  checkBranch(derivatives);
}

// A damaged entry must not pass for "no file": whoever sweeps would take the file for an orphan.
function checkBranch(branch: unknown): void {
  if (branch === null || isFileData(branch)) return;
  if (typeof branch !== "object") throw new Error('one of its derivatives lacks an "id" or a "storage"');
  for (const name in branch) checkBranch((branch as Record<string, unknown>)[name]);
}

// Shrine 2 kept the original as one of several named versions.
function fromVersions(versions: Record<string, unknown>): AttachmentData | null {
  if (Object.keys(versions).length === 0) return null;
  try {
    checkBranch(versions);
  } catch {
    throw new Error('it has no "id" and "storage"');
  }
  const { original, ...derivatives } = versions;
  return isFileData(original) ? checkedFile({ ...original, derivatives }) : { derivatives: versions };
}
