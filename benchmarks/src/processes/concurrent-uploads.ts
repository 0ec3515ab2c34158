// Takes "holdfast" or "hand", a count and a size, and saves that many records at once, each with a stream of that size.
import { createWriteStream } from "node:fs";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { printFootprint } from "../measuring/footprint.ts";
import { checkAndRemove, checksumOf, contentStream } from "../setup/content.ts";
import { diskUploader, pathOf } from "../setup/disk-uploader.ts";
import { scratchFolder } from "../setup/scratch-folder.ts";
import { sequelizeTable } from "../tables/sequelize-table.ts";

const isByHand = process.argv[2] === "hand";
const [count = 0, size = 0] = process.argv.slice(3).map(Number);
const table = await sequelizeTable(isByHand ? undefined : diskUploader());
const folder = scratchFolder();

async function save(index: number): Promise<string> {
  if (!isByHand) return pathOf((await table.create({ image: contentStream(size) })).image);
  const path = join(folder, String(index));
  await pipeline(contentStream(size), createWriteStream(path));
  await table.create({ imageData: path });
  return path;
}

await printFootprint(async () => {
  const paths = await Promise.all(Array.from({ length: count }, (_, index) => save(index)));
  return async () => {
    const checksum = await checksumOf(contentStream(size));
    for (const path of paths) await checkAndRemove(path, checksum);
  };
});
await table.close();
