import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const root = mkdtempSync(join(tmpdir(), "holdfast-bench-"));
process.once("exit", () => rmSync(root, { recursive: true, force: true }));
// Being killed by the signal would skip the exit event, and leave gigabytes behind.
process.once("SIGINT", () => process.exit(130));

/** A new folder in TMPDIR, which goes when the process ends. */
export function scratchFolder(): string {
  return mkdtempSync(join(root, "folder-"));
}
