// npm run bench [-- case ...]
import { spawnSync } from "node:child_process";
import { availableParallelism, cpus, totalmem } from "node:os";
import { fileURLToPath } from "node:url";

const CASES = [
  "attach",
  "stream",
  "path",
  "serve",
  "thumbnails",
  "strip",
  "heic",
  "pdf",
  "video",
  "bmp",
  "rows",
  "lists",
  "s3",
  "latency",
  "memory",
  "scale",
  "check",
  "import",
];

/** These run once for each library. */
const PER_LIBRARY = ["attach", "rows"];
const LIBRARIES = ["Sequelize", "MikroORM", "Prisma", "Drizzle", "TypeORM", "Kysely"];

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !CASES.includes(name));
if (unknown !== undefined) {
  console.error(`There is no case "${unknown}". Choose among: ${CASES.join(", ")}.`);
  process.exit(2);
}

const memory = Math.round(totalmem() / 2 ** 30);
console.log(
  `Node ${process.version}, ${process.platform}, ${availableParallelism()} × ${cpus()[0]?.model}, ${memory} GiB`,
);
console.log("Each figure is a median, with the first and third quartiles in brackets.");

for (const name of CASES) {
  if (asked.length > 0 && !asked.includes(name)) continue;
  console.log(`\n${name}`);
  // A process for each case, so that none inherits another's heap or compiled code.
  const script = fileURLToPath(new URL(`cases/${name}.ts`, import.meta.url));
  const runs = PER_LIBRARY.includes(name) ? LIBRARIES.map((library) => [script, library]) : [[script]];
  const statuses = runs.map((parameters) => spawnSync(process.execPath, parameters, { stdio: "inherit" }).status);
  if (statuses.every((status) => status === 0)) continue;
  console.error(`The case "${name}" failed, so its figures do not count.`);
  process.exitCode = 1;
}
