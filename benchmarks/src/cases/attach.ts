import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { copyFile, rename, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { type Attachable, fromBytes, fromPath } from "@holdfast/core";
import { dimensions, mimeType } from "@holdfast/metadata";
import { allowMimeTypes, maxDimensions, maxSize } from "@holdfast/validation";
import { type Contender, interleave, speedRatios, type Timings } from "../measuring/interleave.ts";
import { report } from "../measuring/report.ts";
import { diskUploader, pathOf } from "../setup/disk-uploader.ts";
import { photograph } from "../setup/photograph.ts";
import { scratchFolder } from "../setup/scratch-folder.ts";
import { chosenLibrary } from "../tables/libraries.ts";
import type { OpenTable, Photo, PhotoTable } from "../tables/photo-table.ts";

const SAVES = 100;
const [width, height] = [810, 608];
const jpeg = await photograph(width, height);
const metadata = { filename: "cat.jpg", size: jpeg.length, mime_type: "image/jpeg", width, height };

const upload = join(scratchFolder(), "cat.jpg");
writeFileSync(upload, jpeg);

const inMemory = (): Attachable => fromBytes(jpeg, { filename: "cat.jpg" });

interface Side {
  readonly table: PhotoTable;
  save(): Promise<Photo>;
  pathOf(photo: Photo): string;
}

async function holdfast(openTable: OpenTable, fsync: boolean, source = inMemory): Promise<Side> {
  const table = await openTable(
    diskUploader({ fsync }).extend({
      metadata: [mimeType(), dimensions()],
      validate: [maxSize("10 MB"), allowMimeTypes(["image/jpeg"]), maxDimensions({ width: 5000, height: 5000 })],
    }),
  );
  const save = (): Promise<Photo> => table.create({ image: source() });
  return { table, save, pathOf: ({ image }) => pathOf(image) };
}

/** It inspects nothing: its metadata is a constant. */
async function bare(openTable: OpenTable, write: (path: string) => Promise<void>): Promise<Side> {
  const table = await openTable();
  const folder = scratchFolder();
  const save = async (): Promise<Photo> => {
    const id = `${randomUUID()}.jpg`;
    await write(join(folder, id));
    return table.create({ imageData: JSON.stringify({ id, storage: "store", metadata }) });
  };
  return { table, save, pathOf: ({ imageData }) => join(folder, JSON.parse(imageData).id) };
}

const writeInPlace = (path: string): Promise<void> => writeFile(path, jpeg);

async function writeAndRename(path: string): Promise<void> {
  await writeFile(`${path}.tmp`, jpeg);
  await rename(`${path}.tmp`, path);
}

function saving({ table, save, pathOf }: Side): Contender {
  return async () => {
    for (let count = 0; count < SAVES; count++) await save();
    return async () => {
      const photos = await table.load(SAVES + 1);
      assert.equal(photos.length, SAVES);
      for (const photo of photos) {
        const { id: _, ...data } = photo.image?.data ?? JSON.parse(photo.imageData);
        assert.deepEqual(data, { storage: "store", metadata });
        assert(jpeg.equals(readFileSync(pathOf(photo))));
        rmSync(pathOf(photo));
      }
      await table.execute("DELETE FROM photos");
    };
  };
}

async function statementsOf({ table, save }: Side): Promise<number> {
  const before = table.statements ?? 0;
  await save();
  return (table.statements ?? 0) - before;
}

const perSave = ({ clock }: Timings): number[] => clock.map((time) => (time / SAVES) * 1000);

async function compare(orm: string, openTable: OpenTable): Promise<void> {
  const hasTargets = orm === "Sequelize";
  const ours = await holdfast(openTable, false);
  const durable = await holdfast(openTable, true);
  const peer = await bare(openTable, writeInPlace);
  const atomic = await bare(openTable, writeAndRename);
  const ourPath = await holdfast(openTable, false, () => fromPath(upload));
  const copier = await bare(openTable, (path) => copyFile(upload, path));
  const times = await interleave(
    {
      ours: saving(ours),
      peer: saving(peer),
      atomic: saving(atomic),
      ourPath: saving(ourPath),
      copier: saving(copier),
    },
    { rounds: 40, warmUp: 20 },
  );
  // Apart from the others, because an fsync also flushes what they have written.
  const synced = await interleave({ durable: saving(durable) }, { rounds: 10 });

  const target = hasTargets ? { atLeast: 0.75 } : undefined;
  report(`${orm}: rate against writeFile and INSERT`, speedRatios(times.ours, times.peer), "×", target);
  report(`${orm}: from a path, against copyFile and INSERT`, speedRatios(times.ourPath, times.copier), "×", target);
  report(`${orm}: rate against writeFile, rename and INSERT`, speedRatios(times.ours, times.atomic), "×");
  report(`${orm}: one save`, perSave(times.ours), "µs");
  report(`${orm}: one save from a path`, perSave(times.ourPath), "µs");
  report(`${orm}: one save, with fsync`, perSave(synced.durable), "µs");
  report(`${orm}: writeFile and INSERT`, perSave(times.peer), "µs");
  report(`${orm}: writeFile, rename and INSERT`, perSave(times.atomic), "µs");
  if (ours.table.statements !== undefined) {
    report(`${orm}: statements in a save`, [await statementsOf(ours)], "", hasTargets ? { atMost: 1 } : undefined);
    report(`${orm}: statements in a bare INSERT`, [await statementsOf(peer)], "");
  }
  for (const { table } of [ours, durable, peer, atomic, ourPath, copier]) await table.close();
}

await compare(...chosenLibrary());
