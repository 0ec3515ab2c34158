import { createReadStream } from "node:fs";
import { CHUNK_BYTES } from "../content/content.js";
import type { Payload } from "../source/payload.js";
import { chunksOf } from "../storage/chunks.js";
import type { PutOptions, Storage } from "../storage/storage.js";

export interface Progress {
  /** Bytes handed to the storage so far. */
  readonly loaded: number;
  readonly total: number | null;
}

export type OnProgress = (progress: Progress) => void;

/** Writes by the fastest path that the storage offers. Progress needs the bytes to pass through, unless it is a copy. */
export async function putPayload(
  storage: Storage,
  id: string,
  payload: Payload,
  options: PutOptions,
  onProgress?: OnProgress,
): Promise<void> {
  if (payload.kind === "stored") {
    const copyOptions = { ...options, sourceOptions: payload.storageOptions };
    if (await storage.copyFrom?.(payload.storage, payload.id, id, copyOptions)) {
      return onProgress?.({ loaded: payload.size, total: payload.size });
    }
  }
  if (!onProgress && payload.kind === "bytes") return storage.put(id, payload.bytes, options);
  if (!onProgress && payload.kind === "path" && storage.putFile) return storage.putFile(id, payload.path, options);

  const { chunks, close } = await openChunks(payload, options.signal);
  try {
    const checked = chunksOf(chunks, options);
    await storage.put(id, onProgress ? reporting(checked, payload.size, onProgress) : checked, options);
  } finally {
    close();
  }
}

async function openChunks(
  payload: Payload,
  signal: AbortSignal | undefined,
): Promise<{ chunks: Uint8Array | AsyncIterable<Uint8Array>; close(): void }> {
  if (payload.kind === "stream") return payload;
  if (payload.kind === "bytes") return { chunks: slices(payload.bytes), close() {} };
  const stream =
    payload.kind === "path"
      ? createReadStream(payload.path, { highWaterMark: CHUNK_BYTES })
      : await payload.storage.open(payload.id, { signal, storageOptions: payload.storageOptions });
  // The stream may fail before the storage starts to read it. Reading rethrows the error.
  stream.on("error", () => {});
  return { chunks: stream, close: () => void stream.destroy() };
}

async function* slices(bytes: Uint8Array): AsyncGenerator<Uint8Array, void> {
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) yield bytes.subarray(start, start + CHUNK_BYTES);
}

async function* reporting(
  chunks: AsyncIterable<Uint8Array>,
  total: number | null,
  onProgress: OnProgress,
): AsyncGenerator<Uint8Array, void> {
  let loaded = 0;
  for await (const chunk of chunks) {
    yield chunk;
    loaded += chunk.byteLength;
    onProgress({ loaded, total });
  }
  if (loaded === 0) onProgress({ loaded, total });
}
