import { report } from "../measuring/report.ts";
import { runScript } from "../measuring/run-script.ts";

for (const rows of [10_000, 100_000]) {
  const { seconds, peakMiB } = await runScript<{ seconds: number; peakMiB: number }>("check-scale.ts", [
    `--rows=${rows}`,
  ]);
  report(`holdfast check, ${rows} rows and files: time`, [seconds], "s");
  report(`holdfast check, ${rows} rows and files: whole process's peak`, [peakMiB], "MiB");
}
