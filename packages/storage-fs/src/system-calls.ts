import fs from "node:fs";
import { promisify } from "node:util";

// Plain descriptors, because a FileHandle from node:fs/promises costs more per call than a small write does.
export const open = promisify(fs.open);
export const close = promisify(fs.close);
export const read = promisify(fs.read);
export const writev = promisify(fs.writev);
export const fsync = promisify(fs.fsync);
export const fchmod = promisify(fs.fchmod);
export const lstat = promisify(fs.lstat);
export const stat = promisify(fs.stat);
export const link = promisify(fs.link);
export const rename = promisify(fs.rename);
export const unlink = promisify(fs.unlink);

export function hasCode(error: unknown, ...codes: string[]): boolean {
  return codes.includes((error as NodeJS.ErrnoException | undefined)?.code ?? "");
}

/** Whether the path names nothing, or passes through a file. */
export function isMissing(error: unknown): boolean {
  return hasCode(error, "ENOENT", "ENOTDIR");
}

export function nullIfMissing(error: unknown): null {
  if (isMissing(error)) return null;
  throw error;
}

/** Whether `link` failed because these two paths cannot share a file, so that a copy may still work. */
export function cannotLink(error: unknown): boolean {
  return hasCode(error, "EXDEV", "EPERM", "EMLINK", "ENOTSUP", "ENOSYS", "EISDIR");
}
