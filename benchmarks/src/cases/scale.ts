import { footprintsOf } from "../measuring/footprint.ts";
import { report } from "../measuring/report.ts";
import { MIB } from "../setup/content.ts";

async function measure(label: string, script: string, parameters: readonly (string | number)[]): Promise<void> {
  const { milliseconds, aboveIdleMiB } = await footprintsOf(script, parameters.map(String));
  report(`${label}: time`, milliseconds, "ms");
  report(`${label}: memory above idle`, aboveIdleMiB, "MiB");
}

for (const size of [100, 1000]) await measure(`a stream of ${size} MiB`, "disk-stream.ts", ["holdfast", size * MIB]);
for (const side of ["holdfast", "hand"]) {
  for (const rows of [10_000, 100_000])
    await measure(`${rows} rows in pages, by ${side}`, "paged-rows.ts", [side, rows]);
  for (const count of [20, 200])
    await measure(`${count} uploads of 5 MiB at once, by ${side}`, "concurrent-uploads.ts", [side, count, 5 * MIB]);
}
