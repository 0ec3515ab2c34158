import { report } from "../measuring/report.ts";
import { runScript } from "../measuring/run-script.ts";

const RUNS = 15;

for (const name of ["@holdfast/core", "sequelize"]) {
  const times: number[] = [];
  while (times.length < RUNS) times.push(await runScript<number>("processes/import-time.ts", [name]));
  report(`import ${name} in a new process`, times, "ms");
}
