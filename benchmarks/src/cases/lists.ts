import assert from "node:assert/strict";
import { fromBytes, type Source } from "@holdfast/core";
import { footprintsOf } from "../measuring/footprint.ts";
import { type Contender, interleave, ratios } from "../measuring/interleave.ts";
import { report } from "../measuring/report.ts";
import { diskUploader } from "../setup/disk-uploader.ts";
import { Album, openAlbums } from "../tables/album-table.ts";

const LONG = 500;
const CALLS = ["put", "putFile", "copyFrom", "open", "read", "openWithStat", "stat", "delete", "deleteMany", "list"];

const uploader = diskUploader();
let calls = 0;
for (const storage of Object.values(uploader.storages)) {
  for (const name of CALLS) {
    const method: unknown = Reflect.get(storage, name);
    if (typeof method !== "function") continue;
    Reflect.set(storage, name, (...parameters: unknown[]) => {
      calls++;
      return Reflect.apply(method, storage, parameters);
    });
  }
}

const sequelize = await openAlbums(uploader);
const photo = (): Source => fromBytes("a photo", { filename: "cat.jpg" });
const empty = await Album.create();
const long = await Album.create({ photos: Array.from({ length: LONG }, photo) });

async function callsOf(album: Album, values: object): Promise<number[]> {
  const before = calls;
  await album.update(values);
  return [calls - before];
}

function adding(album: Album): Contender {
  const { length } = album.photos;
  return async () => {
    await album.update({ addPhotos: photo() });
    return async () => {
      assert.equal(await album.photos[length]?.text(), "a photo");
      await album.update({ removePhotos: album.photos[length]?.key });
    };
  };
}

const times = await interleave({ empty: adding(empty), long: adding(long) }, { rounds: 40, warmUp: 10 });
report(`adding to ${LONG} files: time against adding to none`, ratios(times.long.clock, times.empty.clock), "×");
report(`adding to ${LONG} files`, times.long.clock, "ms");
const first = await callsOf(empty, { addPhotos: photo() });
report("storage calls to add to an empty list", first, "");
report(`storage calls to add to ${LONG} files`, await callsOf(long, { addPhotos: photo() }), "", {
  atMost: first[0] ?? 0,
});
const reversed = long.photos.map(({ key }) => key).reverse();
report("storage calls to reverse them", await callsOf(long, { orderPhotos: reversed }), "", { atMost: 0 });
await sequelize.close();

for (const promote of ["after-commit", "on-save"]) {
  for (const kind of ["live", "peak"]) {
    const memory = async (count: number): Promise<number[]> =>
      (await footprintsOf("list-upload.ts", [promote, String(count), kind])).aboveIdleMiB;
    const [few, many] = [await memory(20), await memory(200)];
    report(`${promote}, ${kind} memory: 20 files of 5 MiB`, few, "MiB");
    report(`${promote}, ${kind} memory: 200 files of 5 MiB`, many, "MiB");
    report(`${promote}, ${kind} memory: 200 against 20`, ratios(many, few), "×");
  }
}
