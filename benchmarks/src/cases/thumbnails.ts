import assert from "node:assert/strict";
import { readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { fromPath } from "@holdfast/core";
import { thumbnails } from "@holdfast/image";
import sharp from "sharp";
import { interleave, ratios } from "../measuring/interleave.ts";
import { report } from "../measuring/report.ts";
import { diskUploader, pathOf } from "../setup/disk-uploader.ts";
import { photograph } from "../setup/photograph.ts";
import { scratchFolder } from "../setup/scratch-folder.ts";

const SIZES = { large: 800, medium: 500, small: 300 };
/** Out of 255. Resizing in two steps does not give the very same pixels as in one. */
const MAX_MEAN_DIFFERENCE = 2;

// An app sees each image once. With the cache on, later rounds would reuse the work of the first.
sharp.cache(false);

const folder = scratchFolder();
const original = join(folder, "original.jpg");
await writeFile(original, await photograph(4000, 3000));
const uploader = diskUploader().extend({ derivatives: thumbnails(SIZES) });

function threePipelines(): Promise<string[]> {
  return Promise.all(
    Object.values(SIZES).map(async (side) => {
      const path = join(folder, `${side}.jpg`);
      await sharp(original).autoOrient().resize(side, side, { fit: "inside", withoutEnlargement: true }).toFile(path);
      return path;
    }),
  );
}

const pixelsOf = async (path: string): Promise<Buffer> =>
  sharp(await readFile(path))
    .raw()
    .toBuffer();
const expected = await Promise.all((await threePipelines()).map(pixelsOf));

async function checkThumbnails(paths: readonly string[]): Promise<void> {
  for (const [index, wanted] of expected.entries()) {
    const path = paths[index] as string;
    const pixels = await pixelsOf(path);
    assert.equal(pixels.length, wanted.length, `${path} has another size`);
    const difference = pixels.reduce((sum, value, at) => sum + Math.abs(value - (wanted[at] as number)), 0);
    assert(difference / pixels.length < MAX_MEAN_DIFFERENCE, `${path} shows another picture`);
    await rm(path);
  }
}

const { ours, peer } = await interleave(
  {
    // The whole attachment is timed: unlike its peer, it also caches and promotes the original.
    async ours() {
      const attacher = uploader.attacher();
      attacher.assign(fromPath(original));
      await attacher.finalize();
      const { large, medium, small } = attacher.file?.derivatives ?? {};
      assert(large && medium && small);
      return () => checkThumbnails([large, medium, small].map(pathOf));
    },
    async peer() {
      const paths = await threePipelines();
      return () => checkThumbnails(paths);
    },
  },
  { rounds: 30, warmUp: 2 },
);

report("CPU time against three sharp pipelines", ratios(ours.cpu, peer.cpu), "×", { atMost: 0.6 });
report("time on the clock against the three at once", ratios(ours.clock, peer.clock), "×", { atMost: 1 });
report("three thumbnails from 12 megapixels", ours.clock, "ms");
report("three sharp pipelines at once", peer.clock, "ms");
