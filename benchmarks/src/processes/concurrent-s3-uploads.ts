// Takes "holdfast" or "hand", a count, a size, an endpoint and a bucket, and saves that many records at once.
import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import { Upload } from "@aws-sdk/lib-storage";
import { printFootprint } from "../measuring/footprint.ts";
import { checksumOf, contentStream } from "../setup/content.ts";
import { s3Client, s3Uploader } from "../setup/s3-uploader.ts";
import { sequelizeTable } from "../tables/sequelize-table.ts";

const [side, count, size, endpoint = "", bucket = ""] = process.argv.slice(2);
const client = s3Client(endpoint);
const uploader = s3Uploader(client, bucket);
const table = await sequelizeTable(side === "hand" ? undefined : uploader);

async function save(): Promise<string> {
  const content = contentStream(Number(size));
  if (side !== "hand") return (await table.create({ image: content })).imageData;
  const id = randomUUID();
  await new Upload({ client, params: { Bucket: bucket, Key: `store/${id}`, Body: content } }).done();
  return (await table.create({ imageData: JSON.stringify({ id, storage: "store" }) })).imageData;
}

await printFootprint(async () => {
  const columns = await Promise.all(Array.from({ length: Number(count) }, save));
  return async () => {
    const checksum = await checksumOf(contentStream(Number(size)));
    for (const file of columns.map((column) => uploader.uploadedFile(column))) {
      assert.equal(await checksumOf(await file.open()), checksum);
      await file.delete();
    }
  };
});
await table.close();
client.destroy();
