import type { FileContent } from "@holdfast/core";

/** What core reads once, and shares among all extractors. */
export const HEAD_BYTES = 64 * 1024;
const MAX_BLOCKS = 128;

/** The file contradicts its own format, or asks for more reading than any honest one does. */
export class MalformedError extends Error {}

/** Reads in cached blocks, so that following a format's pointers costs a remote storage few requests. */
export class BlockReader {
  readonly #file: FileContent;
  readonly #blocks = new Map<number, Buffer>();

  constructor(file: FileContent) {
    this.#file = file;
  }

  get size(): number {
    return this.#file.size;
  }

  /** Exactly `length` bytes. */
  async read(start: number, length: number): Promise<Buffer> {
    if (start < 0 || length < 0 || start + length > this.size) throw new MalformedError();
    const first = Math.floor(start / HEAD_BYTES);
    const parts: Buffer[] = [];
    for (let index = first; index * HEAD_BYTES < start + length; index++) parts.push(await this.#block(index));
    const offset = start - first * HEAD_BYTES;
    return (parts.length === 1 ? (parts[0] as Buffer) : Buffer.concat(parts)).subarray(offset, offset + length);
  }

  async #block(index: number): Promise<Buffer> {
    const cached = this.#blocks.get(index);
    if (cached) return cached;
    if (this.#blocks.size >= MAX_BLOCKS) throw new MalformedError();
    const block = await this.#file.range(index * HEAD_BYTES, (index + 1) * HEAD_BYTES - 1);
    this.#blocks.set(index, block);
    return block;
  }
}

/** Null when the content is malformed. A storage's failure still rejects: it says nothing about the file. */
export async function unlessMalformed<T>(parse: () => T | Promise<T>): Promise<T | null> {
  try {
    return await parse();
  } catch (error) {
    const { code } = (error ?? {}) as { code?: unknown };
    if (error instanceof MalformedError || code === "ERR_OUT_OF_RANGE" || code === "ERR_BUFFER_OUT_OF_BOUNDS")
      return null;
    throw error;
  }
}
