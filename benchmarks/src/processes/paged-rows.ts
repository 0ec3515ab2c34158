// Takes "holdfast" or "hand" and a number of rows, and builds their URLs a page at a time.
import assert from "node:assert/strict";
import { printFootprint } from "../measuring/footprint.ts";
import { diskUploader, PUBLIC_URL } from "../setup/disk-uploader.ts";
import { seedGallery, urlsByHand, urlsByHoldfast } from "../tables/gallery-rows.ts";
import { sequelizeTable } from "../tables/sequelize-table.ts";

const PAGE_ROWS = 1000;

const isHoldfast = process.argv[2] === "holdfast";
const rows = Number(process.argv[3]);
const table = await sequelizeTable(isHoldfast ? diskUploader() : undefined);
await seedGallery(table, rows);

await printFootprint(async () => {
  let built = 0;
  for (let after = 0; after < rows; after += PAGE_ROWS) {
    const urls = (await table.load(PAGE_ROWS, after)).flatMap(isHoldfast ? urlsByHoldfast : urlsByHand);
    built += urls.filter((url) => String(url).startsWith(PUBLIC_URL)).length;
  }
  return () => assert.equal(built, rows * 4);
});
await table.close();
