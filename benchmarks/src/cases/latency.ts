import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { CreateBucketCommand, PutObjectCommand } from "@aws-sdk/client-s3";
import { fromPath } from "@holdfast/core";
import { thumbnails, validImage } from "@holdfast/image";
import { dimensions, mimeType } from "@holdfast/metadata";
import { maxSize } from "@holdfast/validation";
import sharp from "sharp";
import { type Contender, interleave, ratios } from "../measuring/interleave.ts";
import { report } from "../measuring/report.ts";
import { photograph } from "../setup/photograph.ts";
import { s3Client, s3Uploader } from "../setup/s3-uploader.ts";
import { scratchFolder } from "../setup/scratch-folder.ts";
import { startServer } from "../setup/start-server.ts";
import type { AnyUploader } from "../tables/photo-table.ts";
import { type SequelizeTable, sequelizeTable } from "../tables/sequelize-table.ts";

const DELAY_MS = 30;
const SIZES = { large: 800, medium: 500, small: 300 };

// An app sees each image once.
sharp.cache(false);

const server = await startServer("s3-server.ts");
const bucket = `holdfast-bench-${randomUUID()}`;
const [direct, distant] = [s3Client(server.origin), s3Client(server.origin)];
distant.middlewareStack.add((next) => (call) => sleep(DELAY_MS).then(() => next(call)), { step: "initialize" });
const checker = s3Uploader(direct, bucket);

const jpeg = await photograph(1600, 1200);
const path = join(scratchFolder(), "cat.jpg");
await writeFile(path, jpeg);

async function check(table: SequelizeTable, derivatives: number): Promise<void> {
  const [photo] = await table.load(1);
  const file = checker.uploadedFile(photo?.imageData ?? "");
  assert(file.storageKey === "store" && jpeg.equals(await file.bytes()));
  const made = Object.values(file.data.derivatives ?? {}).map((data) => checker.uploadedFile(data as object));
  assert.equal(made.length, derivatives);
  for (const derivative of made) assert(await derivative.exists());
  await file.delete();
  await table.execute("DELETE FROM photos");
}

async function holdfast(uploader: AnyUploader, derivatives: number): Promise<Contender> {
  const table = await sequelizeTable(uploader);
  return async () => {
    await table.createInTransaction({ image: fromPath(path) });
    return () => check(table, derivatives);
  };
}

/** It inspects nothing, and sends one PUT for each file, all at once. */
async function byHand(sizes: Readonly<Record<string, number>>): Promise<Contender> {
  const table = await sequelizeTable();
  const put = async (Body: Buffer): Promise<object> => {
    const id = `${randomUUID()}.jpg`;
    await distant.send(new PutObjectCommand({ Bucket: bucket, Key: `store/${id}`, Body, ContentType: "image/jpeg" }));
    return { id, storage: "store", metadata: {} };
  };
  const resize = (side: number): Promise<Buffer> =>
    sharp(path).autoOrient().resize(side, side, { fit: "inside" }).toBuffer();
  return async () => {
    const bodies = await Promise.all([readFile(path), ...Object.values(sizes).map(resize)]);
    const [original, ...made] = await Promise.all(bodies.map(put));
    const derivatives = Object.fromEntries(Object.keys(sizes).map((name, index) => [name, made[index]]));
    await table.createInTransaction({ imageData: JSON.stringify({ ...original, derivatives }) });
    return () => check(table, made.length);
  };
}

async function compare(label: string, uploader: AnyUploader, sizes: Readonly<Record<string, number>>): Promise<void> {
  const count = Object.keys(sizes).length;
  const { onSave, afterCommit, peer } = await interleave(
    {
      onSave: await holdfast(uploader.extend({ promote: "on-save" }), count),
      afterCommit: await holdfast(uploader, count),
      peer: await byHand(sizes),
    },
    { rounds: 40, warmUp: 10 },
  );
  report(`${label}, on save: time against by hand`, ratios(onSave.clock, peer.clock), "×", { atMost: 1.2 });
  report(`${label}, after commit: time against by hand`, ratios(afterCommit.clock, peer.clock), "×");
  report(`${label}, on save`, onSave.clock, "ms");
  report(`${label}, after commit`, afterCommit.clock, "ms");
  report(`${label}, by hand`, peer.clock, "ms");
}

await direct.send(new CreateBucketCommand({ Bucket: bucket }));
try {
  const plain = s3Uploader(distant, bucket).extend({
    metadata: [mimeType(), dimensions()],
    validate: [maxSize("10 MB")],
  });
  report("the JPEG", [jpeg.length], "bytes");
  await compare("a photo", plain, {});
  await compare("with three thumbnails", plain.extend({ derivatives: thumbnails(SIZES) }), SIZES);
  await compare(
    "with validImage too",
    plain.extend({ validate: [validImage()], derivatives: thumbnails(SIZES) }),
    SIZES,
  );
} finally {
  for (const client of [direct, distant]) client.destroy();
  server.stop();
}
