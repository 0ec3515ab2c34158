import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

/** Runs a script, named from `src/`, in a new process, and gives the JSON that it prints. */
export async function runScript<Result>(script: string, parameters: readonly string[] = []): Promise<Result> {
  const path = fileURLToPath(new URL(`../${script}`, import.meta.url));
  const { stdout } = await promisify(execFile)(process.execPath, [path, ...parameters]);
  return JSON.parse(stdout);
}
