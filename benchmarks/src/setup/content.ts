import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { createReadStream } from "node:fs";
import { rm } from "node:fs/promises";
import { Readable } from "node:stream";
import { crc32 } from "node:zlib";

export const KIB = 1024;
export const MIB = 1024 * KIB;
export const GIB = 1024 * MIB;

/** What one read of a socket or a file stream gives. */
const CHUNK_BYTES = 64 * KIB;
const NOISE = randomBytes(CHUNK_BYTES);

/** Like a socket, it allocates every chunk. Chunks are numbered, so that one out of place changes the checksum. */
export function contentStream(size: number): Readable {
  let offset = 0;
  return new Readable({
    read() {
      if (offset >= size) return void this.push(null);
      const chunk = Buffer.from(NOISE);
      chunk.writeDoubleLE(offset);
      const length = Math.min(CHUNK_BYTES, size - offset);
      offset += length;
      this.push(chunk.subarray(0, length));
    },
  });
}

export async function checksumOf(chunks: AsyncIterable<Uint8Array>): Promise<number> {
  let checksum = 0;
  for await (const chunk of chunks) checksum = crc32(chunk, checksum);
  return checksum;
}

export async function checkAndRemove(path: string, checksum: number): Promise<void> {
  assert.equal(await checksumOf(createReadStream(path, { highWaterMark: MIB })), checksum, `${path} has other bytes`);
  await rm(path);
}
