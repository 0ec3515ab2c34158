import { finished, PassThrough, type Readable } from "node:stream";

export interface NodeChunks {
  readonly chunks: AsyncIterable<unknown>;
  /** Stops reading, and leaves the stream open. */
  release(): void;
}

/**
 * A stream's chunks as they were pushed. Its own iterator joins whatever is buffered, which copies nearly every byte
 * and doubles the garbage.
 */
export function nodeChunks(stream: Readable): NodeChunks {
  // Such a listener keeps a pipe from flowing.
  if (stream.listenerCount("readable") > 0) {
    const chunks = stream.iterator({ destroyOnReturn: false });
    return { chunks, release: () => void chunks.return?.().catch(() => {}) };
  }
  // Reading rethrows the error, and there may be no reader yet.
  const chunks = new PassThrough({ objectMode: true, highWaterMark: 0 }).on("error", () => {});
  finished(stream, { writable: false }, (error) => error && chunks.destroy(error));
  const release = (): void => {
    // Left to the closing of `chunks`, this would come later, and pause a stream that has been resumed since.
    stream.unpipe(chunks);
    chunks.destroy();
  };
  return { chunks: stream.pipe(chunks), release };
}
