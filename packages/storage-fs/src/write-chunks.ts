import { writev } from "./system-calls.js";

const MAX_BATCH_BYTES = 1024 * 1024;
const MIN_BATCH_BYTES = 64 * 1024;
/** Divided among the streams being written, so that a crowd of uploads does not hold two full batches each. */
const SHARED_BATCH_BYTES = 4 * MAX_BATCH_BYTES;
/** What one writev takes on Linux and macOS. It also bounds the memory that a trickle of tiny chunks can hold. */
const BATCH_CHUNKS = 1024;
/** One system call moves less than 2 GiB. */
const MAX_WRITE_BYTES = 2 ** 30;

let openStreams = 0;

const batchBytes = (): number => Math.min(MAX_BATCH_BYTES, Math.max(MIN_BATCH_BYTES, SHARED_BATCH_BYTES / openStreams));

/** Writes in large batches, and gathers the next batch while one is on its way to the disk. */
export async function writeChunks(descriptor: number, chunks: AsyncIterable<Uint8Array>): Promise<void> {
  let batch: Uint8Array[] = [];
  let size = 0;
  let writing: Promise<void> | undefined;
  openStreams++;
  try {
    for await (const chunk of chunks) {
      batch.push(chunk);
      size += chunk.byteLength;
      if (size < batchBytes() && batch.length < BATCH_CHUNKS) continue;
      await writing;
      writing = writeAll(descriptor, batch);
      // A failure is picked up at the next await of it, and must not count as unhandled until then.
      writing.catch(() => {});
      batch = [];
      size = 0;
      // A crowd keeps the disk busy without each stream reading ahead.
      if (batchBytes() === MIN_BATCH_BYTES) await writing;
    }
  } finally {
    openStreams--;
    // The descriptor must not be closed, and perhaps reused, under a write that is still running.
    await writing;
  }
  await writeAll(descriptor, batch);
}

/** A write may stop short, as when the disk fills up. The next one then reports why. */
export async function writeAll(descriptor: number, chunks: readonly Uint8Array[]): Promise<void> {
  let rest = skip(chunks, 0);
  while (rest.length > 0) {
    const large = rest.some((chunk) => chunk.byteLength > MAX_WRITE_BYTES);
    const next = large ? [(rest[0] as Uint8Array).subarray(0, MAX_WRITE_BYTES)] : rest;
    rest = skip(rest, (await writev(descriptor, next)).bytesWritten);
  }
}

function skip(chunks: readonly Uint8Array[], bytes: number): Uint8Array[] {
  const rest: Uint8Array[] = [];
  let left = bytes;
  for (const chunk of chunks) {
    if (left < chunk.byteLength) rest.push(left > 0 ? chunk.subarray(left) : chunk);
    left -= chunk.byteLength;
  }
  return rest;
}
