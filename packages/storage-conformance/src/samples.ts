import { randomBytes } from "node:crypto";

/** Past the size at which storages tend to switch to parts, and no multiple of a likely buffer. */
export const LARGE_BYTES = 9 * 1024 * 1024 + 7;

/** Never the same twice, so that one file cannot pass for another. Once long enough, it holds every byte value. */
export function sample(size: number): Buffer {
  const bytes = randomBytes(size);
  if (size >= 512) for (let value = 0; value < 256; value++) bytes[value + 100] = value;
  return bytes;
}

/** Uneven chunks, some empty, and all plain Uint8Arrays that look into a larger buffer. */
export async function* inChunks(bytes: Uint8Array): AsyncGenerator<Uint8Array, void> {
  const sizes = [1, 0, 300, 65_536, 250_001];
  for (let start = 0, turn = 0; start < bytes.length; turn++) {
    const size = Math.min(sizes[turn % sizes.length] as number, bytes.length - start);
    yield new Uint8Array(bytes.buffer, bytes.byteOffset + start, size);
    start += size;
  }
}

/** A body that runs `step` when the storage has taken the first `offset` bytes. */
export async function* interrupted(
  bytes: Uint8Array,
  offset: number,
  step: () => unknown,
): AsyncGenerator<Uint8Array, void> {
  yield* inChunks(bytes.subarray(0, offset));
  await step();
  yield* inChunks(bytes.subarray(offset));
}
