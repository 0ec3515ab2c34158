import { Readable } from "node:stream";
import { SizeMismatchError } from "../errors/storage-errors.js";
import type { PutBody, PutOptions } from "./storage.js";

/**
 * A put's body as chunks, with the contract's checks: it rejects when the body is not `size` bytes long, and as soon
 * as `signal` aborts, even while the body is stalled. The body is closed however the reading ends.
 */
export async function* chunksOf(
  body: PutBody,
  { size, signal }: Pick<PutOptions, "size" | "signal"> = {},
): AsyncGenerator<Uint8Array, void> {
  const chunks = body instanceof Uint8Array ? [body][Symbol.iterator]() : body[Symbol.asyncIterator]();
  let received = 0;
  let finished = false;
  try {
    for (;;) {
      signal?.throwIfAborted();
      const next = await untilAborted(chunks.next(), signal);
      if (next.done) break;
      received += next.value.byteLength;
      if (size !== undefined && received > size) throw new SizeMismatchError(size, received);
      yield next.value;
    }
    finished = true;
    if (size !== undefined && received !== size) throw new SizeMismatchError(size, received);
  } finally {
    if (!finished) close(body, chunks);
  }
}

// Not awaited: a stalled generator only returns once its pending read does.
function close(body: PutBody, chunks: Iterator<Uint8Array> | AsyncIterator<Uint8Array>): void {
  if (body instanceof Readable) body.destroy();
  Promise.resolve(chunks.return?.()).catch(() => {});
}

function untilAborted<T>(work: T | Promise<T>, signal: AbortSignal | undefined): T | Promise<T> {
  if (!signal) return work;
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    signal.addEventListener("abort", abort, { once: true });
    Promise.resolve(work)
      .then(resolve, reject)
      .finally(() => signal.removeEventListener("abort", abort));
  });
}

export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

export async function collect(chunks: AsyncIterable<Uint8Array>): Promise<Buffer> {
  const parts: Uint8Array[] = [];
  for await (const chunk of chunks) parts.push(chunk);
  return parts.length === 1 ? asBuffer(parts[0] as Uint8Array) : Buffer.concat(parts);
}
