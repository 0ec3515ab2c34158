// Takes a count and a size, and saves that many records at once, each with a stream of that size.
import { printFootprint } from "../measuring/footprint.ts";
import { checkAndRemove, checksumOf, contentStream } from "../setup/content.ts";
import { diskUploader, pathOf } from "../setup/disk-uploader.ts";
import { sequelizeTable } from "../setup/sequelize-table.ts";

const [count = 0, size = 0] = process.argv.slice(2).map(Number);
const table = await sequelizeTable(diskUploader());

await printFootprint(async () => {
  const photos = await Promise.all(Array.from({ length: count }, () => table.create({ image: contentStream(size) })));
  return async () => {
    const checksum = await checksumOf(contentStream(size));
    for (const { image } of photos) await checkAndRemove(pathOf(image), checksum);
  };
});
await table.close();
