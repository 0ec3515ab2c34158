// Runs every package's tests through turbo, and adds up their reports.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { packagesIn, root } from "./workspace.ts";

type Report = Record<"numPassedTests" | "numFailedTests" | "numPendingTests", number>;

const paths = ["packages", "examples", "tests"]
  .flatMap((parent) => packagesIn(join(root, parent)))
  .map(({ folder }) => join(folder, ".vitest", "report.json"));
for (const path of paths) rmSync(path, { force: true });

const flags = ["--continue", "--concurrency=100%", "--output-logs=errors-only", ...process.argv.slice(2)];
const { status } = spawnSync("turbo", ["run", "test", ...flags], { cwd: root, stdio: "inherit" });

const reports = paths.filter(existsSync).map((path): Report => JSON.parse(readFileSync(path, "utf8")));
const total = (key: keyof Report): number => reports.reduce((sum, report) => sum + report[key], 0);
console.log(
  `${total("numPassedTests")} passed, ${total("numFailedTests")} failed, ${total("numPendingTests")} skipped`,
);
process.exitCode = status ?? 1;
