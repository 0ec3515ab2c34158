import { isDeepStrictEqual } from "node:util";
import { isPlainObject } from "../source/describe-value.js";
import { type AttachmentData, type FileData, isFileData, isSameFile } from "./file-data.js";
import { branchAt } from "./tree.js";

/**
 * Applies the edits that turned `base` into `mine` to `theirs`, which is the same file as the row holds it now.
 * Where both edited one value, theirs was committed first and stays.
 */
export function mergeEdits(base: FileData, mine: AttachmentData | null, theirs: FileData): AttachmentData | null {
  if (mine === null || isDeepStrictEqual(base, theirs)) return mine;
  return mergeKeys(base, mine, theirs) as AttachmentData;
}

/** `target` with the changes to the metadata that turned `base` into `edited`. They win over its own values. */
export function carryMetadata(base: FileData, edited: FileData, target: FileData): FileData {
  const isChanged = (key: string): boolean => !isDeepStrictEqual(base.metadata[key], edited.metadata[key]);
  const changes = Object.keys({ ...base.metadata, ...edited.metadata }).filter(isChanged);
  const entries = [...Object.entries(target.metadata), ...changes.map((key) => [key, edited.metadata[key]])];
  const merged = Object.entries(Object.fromEntries(entries)).filter(([, value]) => value !== undefined);
  return { ...target, metadata: Object.fromEntries(merged) };
}

function merge(base: unknown, mine: unknown, theirs: unknown): unknown {
  if (isDeepStrictEqual(base, theirs)) return mine;
  if (isDeepStrictEqual(base, mine) || !isPlainObject(theirs)) return theirs;
  // Two different files never blend into one.
  if (isFileData(mine) || isFileData(theirs)) {
    const isOneFile = isFileData(base) && isFileData(mine) && isSameFile(base, theirs);
    return isOneFile ? mergeKeys(base, mine, theirs) : theirs;
  }
  return mine === undefined || isPlainObject(mine) ? mergeKeys(base, mine ?? {}, theirs) : theirs;
}

function mergeKeys(base: unknown, mine: object, theirs: object): object {
  const entries = Object.keys({ ...theirs, ...mine }).map((name) => [
    name,
    merge(branchAt(base, [name]), branchAt(mine, [name]), branchAt(theirs, [name])),
  ]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
