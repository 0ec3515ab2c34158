// Takes a promote mode, a count, and "peak" or "live". It saves one record with that many files of 5 MiB, each of which a
// processor reads whole.
import { fromStream, prettyLocation } from "@holdfast/core";
import { printFootprint, printLiveFootprint } from "../measuring/footprint.ts";
import { checkAndRemove, checksumOf, contentStream, MIB } from "../setup/content.ts";
import { diskUploader, pathOf } from "../setup/disk-uploader.ts";
import { Album, openAlbums } from "../tables/album-table.ts";

const SIZE = 5 * MIB;
const promote = process.argv[2] as "after-commit" | "on-save";
const uploader = diskUploader().extend({ promote, location: prettyLocation(), process: [(file) => file.bytes()] });
const sequelize = await openAlbums(uploader);

await (process.argv[4] === "live" ? printLiveFootprint : printFootprint)(async () => {
  const photos = Array.from({ length: Number(process.argv[3]) }, () => fromStream(contentStream(SIZE)));
  const album = await Album.create({ photos });
  return async () => {
    const checksum = await checksumOf(contentStream(SIZE));
    for (const photo of album.photos) await checkAndRemove(pathOf(photo), checksum);
  };
});
await sequelize.close();
