import { UnreadableDataError } from "../errors/attachment-errors.js";
import { isPlainObject } from "../source/describe-value.js";
import { type AttachmentData, type FileData, isFileData } from "./file-data.js";

export interface ColumnOrigin {
  /** Names the column in an error. */
  label(): string;
  /** The storage that a bare path lies in. */
  storeKey(): string;
}

/** Reads a column, as text or as parsed JSON, in our format, Shrine 2's or Saviour's. */
export function parseColumn(value: unknown, origin: ColumnOrigin): AttachmentData | null {
  let parsed: AttachmentData | string | null;
  try {
    parsed = typeof value === "string" ? parseText(value) : parseValue(value);
  } catch (cause) {
    throw new UnreadableDataError(origin.label(), cause);
  }
  return typeof parsed === "string" ? pathData(parsed, origin.storeKey()) : parsed;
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

function parseText(text: string): AttachmentData | string | null {
  if (text.charCodeAt(0) !== 0x7b && !/^\s*(?:[{["]|null\s*$)/.test(text)) return barePath(text);
  const value: unknown = JSON.parse(text);
  // A JSON column holds a string when text was written into it.
  return typeof value === "string" ? parseText(value) : parseValue(value);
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
