import { randomUUID } from "node:crypto";
import { realpathSync } from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import { assertValidId, InvalidIdError } from "@holdfast/core/storage";
import { hasCode, isMissing } from "./system-calls.js";

const MAX_NAME_BYTES = 255;
const TEMPORARY_ID = /(?:^|\/)\.holdfast-[\da-f-]{36}\.tmp$/i;

export function pathOf(root: string, id: string): string {
  assertValidId(id);
  if (isTemporary(id)) throw new InvalidIdError(id, "such names are kept for temporary files");
  if (hasLongName(id)) {
    throw new InvalidIdError(id, `a file or folder name may have ${MAX_NAME_BYTES} bytes at most, so shorten it`);
  }
  return root + sep + (sep === "/" ? id : id.replaceAll("/", sep));
}

function hasLongName(id: string): boolean {
  const isLong = (name: string): boolean => Buffer.byteLength(name) > MAX_NAME_BYTES;
  return isLong(id) && id.split("/").some(isLong);
}

/** In the same folder, so that the rename stays on one device and nobody removes the folder as empty meanwhile. */
export function temporaryPathBeside(path: string): string {
  return `${dirname(path)}${sep}.holdfast-${randomUUID()}.tmp`;
}

export function isTemporary(id: string): boolean {
  return TEMPORARY_ID.test(id);
}

/** The limit on a whole path differs between systems, so only the system can tell that it was passed. */
export function blameLongPath(id: string, cause: unknown): unknown {
  if (!hasCode(cause, "ENAMETOOLONG")) return cause;
  return new InvalidIdError(id, "it is too long for this file system, so shorten it", { cause });
}

/** `path` with its symbolic links resolved, as far as it exists. */
export function realPathOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch (error) {
    if (!isMissing(error) || dirname(path) === path) throw error;
    return join(realPathOf(dirname(path)), basename(path));
  }
}
