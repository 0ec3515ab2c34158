import { randomUUID } from "node:crypto";
import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { afterAll, beforeEach } from "vitest";
import { S3Storage, type S3StorageOptions } from "../src/index.js";
import { startProxy } from "./faulty-proxy.js";
import { startS3 } from "./s3-server.js";

export const MIB = 1024 * 1024;

export const s3 = await startS3();
export const proxy = await startProxy(s3.endpoint);
export const clientOptions = { ...s3.clientOptions, endpoint: proxy.endpoint };

beforeEach(() => {
  proxy.fault = undefined;
  proxy.seen.length = 0;
});
afterAll(async () => {
  proxy.stop();
  await s3.stop();
});

/** A storage behind the proxy, in a folder of its own. */
export function newStorage(options: Partial<S3StorageOptions> = {}): S3Storage {
  const client = options.client ? {} : { clientOptions };
  return new S3Storage({ bucket: s3.bucket, prefix: randomUUID(), partSize: 5 * MIB, ...client, ...options });
}

export const keyOf = (storage: S3Storage, id: string) => storage.address(id).slice(`s3://${s3.bucket}/`.length);
export const bytesOf = async (storage: S3Storage, id: string) => buffer(await storage.open(id));
export const all = <T>(items: AsyncIterable<T>): Promise<T[]> => Readable.from(items).toArray();
export const seenWith = (parameter: string) => proxy.seen.filter(({ url }) => url.searchParams.has(parameter));

export async function* streamOf(bytes: Buffer): AsyncGenerator<Buffer> {
  for (let start = 0; start < bytes.length; start += 100_000) yield bytes.subarray(start, start + 100_000);
}
