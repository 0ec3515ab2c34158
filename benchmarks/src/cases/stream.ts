import { join } from "node:path";
import type { Uploader } from "@holdfast/core";
import { Disk } from "flydrive";
import { FSDriver } from "flydrive/drivers/fs";
import { type Contender, interleave, speedRatios } from "../measuring/interleave.ts";
import { report } from "../measuring/report.ts";
import { checkAndRemove, checksumOf, contentStream, GIB } from "../setup/content.ts";
import { cacheAndPromote, diskUploader, pathOf } from "../setup/disk-uploader.ts";
import { scratchFolder } from "../setup/scratch-folder.ts";

const checksum = await checksumOf(contentStream(GIB));
const location = scratchFolder();
const disk = new Disk(new FSDriver({ location, visibility: "private" }));

const holdfast =
  (uploader: Uploader): Contender =>
  async () => {
    const file = await cacheAndPromote(uploader, contentStream(GIB));
    return () => checkAndRemove(pathOf(file), checksum);
  };

const flydrive: Contender = async () => {
  await disk.putStream("cache/file", contentStream(GIB));
  await disk.move("cache/file", "store/file");
  return () => checkAndRemove(join(location, "store/file"), checksum);
};

const { ours, peer } = await interleave({ ours: holdfast(diskUploader()), peer: flydrive }, { rounds: 8 });
const { durable } = await interleave({ durable: holdfast(diskUploader({ fsync: true })) }, { rounds: 3, warmUp: 0 });

report("speed against flydrive's putStream and move", speedRatios(ours, peer), "×", { atLeast: 1.5 });
report("1 GiB through cache and promotion", ours.clock, "ms");
report("the same with fsync", durable.clock, "ms");
report("flydrive", peer.clock, "ms");
