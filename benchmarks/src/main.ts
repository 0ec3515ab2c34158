// npm run bench [-- case ...]
import { spawnSync } from "node:child_process";
import { availableParallelism, cpus, totalmem } from "node:os";
import { fileURLToPath } from "node:url";

const CASES = new Map([
  ["attach", "cases/attach.ts"],
  ["stream", "cases/stream.ts"],
  ["path", "cases/path.ts"],
  ["serve", "cases/serve.ts"],
  ["thumbnails", "cases/thumbnails.ts"],
  ["strip", "cases/strip.ts"],
  ["heic", "cases/heic.ts"],
  ["pdf", "cases/pdf.ts"],
  ["video", "cases/video.ts"],
  ["bmp", "cases/bmp.ts"],
  ["rows", "cases/rows.ts"],
  ["lists", "cases/lists.ts"],
  ["s3", "cases/s3.ts"],
  ["latency", "cases/latency.ts"],
  ["memory", "cases/memory.ts"],
  ["scale", "cases/scale.ts"],
  ["check", "cases/check.ts"],
  ["import", "cases/import.ts"],
]);

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !CASES.has(name));
if (unknown !== undefined) {
  console.error(`There is no case "${unknown}". Choose among: ${[...CASES.keys()].join(", ")}.`);
  process.exit(2);
}

const memory = Math.round(totalmem() / 2 ** 30);
console.log(
  `Node ${process.version}, ${process.platform}, ${availableParallelism()} × ${cpus()[0]?.model}, ${memory} GiB`,
);
console.log("Each figure is a median, with the first and third quartiles in brackets.");

for (const [name, script] of CASES) {
  if (asked.length > 0 && !asked.includes(name)) continue;
  console.log(`\n${name}`);
  // A process for each case, so that none inherits another's heap or compiled code.
  const { status } = spawnSync(process.execPath, [fileURLToPath(new URL(script, import.meta.url))], {
    stdio: "inherit",
  });
  if (status === 0) continue;
  console.error(`The case "${name}" failed, so its figures do not count.`);
  process.exitCode = 1;
}
