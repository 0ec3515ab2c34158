import { closeSync, constants, createReadStream, fstatSync } from "node:fs";
import { Readable } from "node:stream";
import { FileNotFoundError, type OpenOptions, rangeOffsets } from "@holdfast/core/storage";
import { blameLongPath } from "./paths.js";
import { close, hasCode, isMissing, open, read } from "./system-calls.js";

const BUFFER_BYTES = 1024 * 1024;
/** One system call moves less than 2 GiB. */
const MAX_READ_BYTES = 2 ** 30;
/** Without O_NONBLOCK, opening a named pipe would wait for a writer. Files are unaffected. */
const FLAGS = constants.O_RDONLY | constants.O_NONBLOCK;

interface OpenFile {
  readonly descriptor: number;
  readonly size: number;
  readonly from: number;
  readonly to: number;
}

export async function streamFile(id: string, path: string, options: OpenOptions): Promise<Readable> {
  const { descriptor, from, to } = await openFile(id, path, options);
  if (from === to) {
    await close(descriptor);
    return Readable.from([], { objectMode: false });
  }
  const { signal } = options;
  return createReadStream(path, { fd: descriptor, start: from, end: to - 1, highWaterMark: BUFFER_BYTES, signal });
}

/** Two trips to the thread pool, where `fs.readFile` takes four. */
export async function readFile(id: string, path: string, options: OpenOptions): Promise<Buffer> {
  const { descriptor, size, from, to } = await openFile(id, path, options);
  try {
    const bytes = Buffer.allocUnsafeSlow(to - from);
    let filled = 0;
    while (filled < bytes.length) {
      options.signal?.throwIfAborted();
      const length = Math.min(bytes.length - filled, MAX_READ_BYTES);
      const { bytesRead } = await read(descriptor, bytes, filled, length, from + filled);
      if (bytesRead === 0) return Buffer.from(bytes.subarray(0, filled));
      filled += bytesRead;
    }
    return bytes;
  } finally {
    // Closing has nothing to flush. It can only take long by freeing a large file that was deleted meanwhile.
    if (size <= BUFFER_BYTES) closeSync(descriptor);
    else await close(descriptor);
  }
}

async function openFile(id: string, path: string, { range, signal }: OpenOptions): Promise<OpenFile> {
  signal?.throwIfAborted();
  const descriptor = await open(path, FLAGS).catch((cause: unknown) => {
    throw isMissing(cause) || hasCode(cause, "EISDIR")
      ? new FileNotFoundError(id, { cause })
      : blameLongPath(id, cause);
  });
  try {
    signal?.throwIfAborted();
    // Opening has just loaded the inode, so this waits for no disk.
    const found = fstatSync(descriptor);
    if (!found.isFile()) throw new FileNotFoundError(id);
    const [from, to] = rangeOffsets(range, found.size);
    return { descriptor, size: found.size, from, to };
  } catch (error) {
    await close(descriptor);
    throw error;
  }
}
