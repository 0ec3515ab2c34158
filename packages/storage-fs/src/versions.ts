import type { Stats } from "node:fs";
import { utimes } from "node:fs/promises";

/** Longer than one step of the clock that the kernel stamps files with. */
const CLOCK_STEP_MS = 20;

let ambiguousUntil = 0;
let lastStamp = 0;

/** Leaves out the change time, which moves whenever another hard link to the file comes or goes. */
export function versionOf({ ino, size, mtimeMs }: Stats): string {
  if (Math.abs(Date.now() - mtimeMs) < CLOCK_STEP_MS) ambiguousUntil = performance.now() + CLOCK_STEP_MS;
  return [ino, size, Math.round(mtimeMs * 1000)].map((part) => part.toString(36)).join("-");
}

/**
 * Inode numbers are reused at once, so a file written within the same clock step as one whose version was just
 * handed out could repeat that version. Only then is a `stamp` worth its system call.
 */
export function mayRepeatVersion(): boolean {
  return performance.now() < ambiguousUntil;
}

/** Gives the file a modification time that no other file of this process has. */
export function stamp(path: string): Promise<void> {
  lastStamp = Math.max(Date.now(), lastStamp + 0.002);
  return utimes(path, lastStamp / 1000, lastStamp / 1000);
}
