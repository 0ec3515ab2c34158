import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { footprintsOf } from "../measuring/footprint.ts";
import { report } from "../measuring/report.ts";
import { contentStream, GIB } from "../setup/content.ts";
import { scratchFolder } from "../setup/scratch-folder.ts";

const path = join(scratchFolder(), "source");
await writeFile(path, contentStream(GIB));

// Most of a stream's memory is chunks that wait to be collected, so the same source is also read without Holdfast.
for (const [source, parameters] of Object.entries({ "generated chunks": [], createReadStream: [path] })) {
  const aboveIdle = async (sink: string): Promise<number[]> =>
    (await footprintsOf("disk-stream.ts", [sink, String(GIB), ...parameters])).aboveIdleMiB;
  report(`1 GiB from ${source}: cache and promotion`, await aboveIdle("holdfast"), "MiB", { atMost: 64 });
  report(`1 GiB from ${source}: piped to createWriteStream`, await aboveIdle("pipeline"), "MiB");
  report(`1 GiB from ${source}: read and dropped`, await aboveIdle("nowhere"), "MiB");
}
