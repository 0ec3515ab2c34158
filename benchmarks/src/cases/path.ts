import { constants, createWriteStream } from "node:fs";
import { copyFile } from "node:fs/promises";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { fromPath } from "@holdfast/core";
import { interleave, ratios } from "../measuring/interleave.ts";
import { report } from "../measuring/report.ts";
import { checkAndRemove, checksumOf, contentStream, GIB } from "../setup/content.ts";
import { cacheAndPromote, diskUploader, pathOf } from "../setup/disk-uploader.ts";
import { scratchFolder } from "../setup/scratch-folder.ts";

const folder = scratchFolder();
const [source, copy] = [join(folder, "source"), join(folder, "copy")];
// Flushed now, or the system would write it out in the middle of a round.
await pipeline(contentStream(GIB), createWriteStream(source, { flush: true }));
const checksum = await checksumOf(contentStream(GIB));
const uploader = diskUploader();

const { ours, peer } = await interleave(
  {
    async ours() {
      const file = await cacheAndPromote(uploader, fromPath(source));
      return () => checkAndRemove(pathOf(file), checksum);
    },
    async peer() {
      // Without the flag it truncates the new file, which makes ext4 flush it on closing.
      await copyFile(source, copy, constants.COPYFILE_EXCL);
      return () => checkAndRemove(copy, checksum);
    },
  },
  { rounds: 10 },
);

report("time against one copyFile", ratios(ours.clock, peer.clock), "×", { atMost: 1.15 });
report("1 GiB from a path through cache and promotion", ours.clock, "ms");
report("copyFile", peer.clock, "ms");
