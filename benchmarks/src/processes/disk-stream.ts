// Takes a sink's name, a size, and optionally a file of that size to read in place of generated chunks.
import assert from "node:assert/strict";
import { createReadStream, createWriteStream } from "node:fs";
import { join } from "node:path";
import type { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { printFootprint } from "../measuring/footprint.ts";
import type { Check } from "../measuring/interleave.ts";
import { checkAndRemove, checksumOf, contentStream } from "../setup/content.ts";
import { cacheAndPromote, diskUploader, pathOf } from "../setup/disk-uploader.ts";
import { scratchFolder } from "../setup/scratch-folder.ts";

const [sink = "", size, path] = process.argv.slice(2);
const source = (): Readable => (path ? createReadStream(path) : contentStream(Number(size)));
const uploader = diskUploader();
const copy = join(scratchFolder(), "copy");

const sinks: Record<string, () => Promise<Check>> = {
  async holdfast() {
    const file = await cacheAndPromote(uploader, source());
    return async () => checkAndRemove(pathOf(file), await checksumOf(source()));
  },
  async pipeline() {
    await pipeline(source(), createWriteStream(copy));
    return async () => checkAndRemove(copy, await checksumOf(source()));
  },
  async nowhere() {
    let received = 0;
    for await (const chunk of source()) received += chunk.length;
    return () => assert.equal(received, Number(size));
  },
};

const work = sinks[sink];
assert(work, `There is no sink "${sink}".`);
await printFootprint(work);
