// For tests that run outside programs, such as FFmpeg.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";

/** For `skipIf`. Where every test has to run, a missing program is a failure. */
export function lacks(...programs: string[]): boolean {
  const missing = programs.filter((program) => spawnSync(program, ["-h"], { stdio: "ignore" }).error);
  if (missing.length > 0 && process.env.HOLDFAST_REQUIRE_PROGRAMS) throw new Error(`Install ${missing.join(", ")}.`);
  return missing.length > 0;
}

/** Gives paths, with content or without, in a folder that goes after the file's tests. */
export function scratch(): (name: string, content?: Buffer | string) => string {
  const folder = mkdtempSync(join(tmpdir(), "holdfast-previews-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return (name, content) => {
    if (content !== undefined) writeFileSync(join(folder, name), content, { mode: 0o755 });
    return join(folder, name);
  };
}
