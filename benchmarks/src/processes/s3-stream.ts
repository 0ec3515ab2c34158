// Takes an endpoint and a bucket.
import assert from "node:assert/strict";
import { printFootprint } from "../measuring/footprint.ts";
import { checksumOf, contentStream, GIB } from "../setup/content.ts";
import { s3Client, s3Uploader } from "../setup/s3-uploader.ts";

const [endpoint = "", bucket = ""] = process.argv.slice(2);
const client = s3Client(endpoint);
const uploader = s3Uploader(client, bucket);

await printFootprint(async () => {
  const file = await uploader.upload(contentStream(GIB));
  return async () => {
    const stored = await checksumOf(await file.open()).finally(() => file.delete());
    assert.equal(stored, await checksumOf(contentStream(GIB)));
  };
});
client.destroy();
