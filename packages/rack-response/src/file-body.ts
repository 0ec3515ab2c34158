import { Readable } from "node:stream";
import { type IoOptions, SizeMismatchError, type UploadedFile } from "@holdfast/core";
import { chunksOf } from "@holdfast/core/storage";
import type { Span } from "./byte-range.js";

/** Up to this many bytes are read in one piece, which costs far less than a stream. */
const ONE_READ_BYTES = 512 * 1024;

export interface Wanted {
  /** Null for the whole file. */
  readonly span: Span | null;
  readonly length: number;
  /** Of the whole file, when it was measured. */
  readonly size: number;
}

/** Opens a response's body. Content that turns out to have another length fails with `SizeMismatchError`. */
export type BodyReader<Body> = (file: UploadedFile, wanted: Wanted, options: IoOptions) => Promise<Body>;

export async function readBody(
  file: UploadedFile,
  { span, length }: Wanted,
  { signal, storageOptions }: IoOptions,
): Promise<Buffer | Readable> {
  if (length > ONE_READ_BYTES) {
    return exactly(await file.open({ range: span ?? undefined, signal, storageOptions }), length, signal);
  }
  // One byte too many is asked for, to notice a file that has grown since it was measured.
  const bytes = await file.bytes({ range: span ?? { start: 0, end: length }, signal, storageOptions });
  if (bytes.length !== length) throw new SizeMismatchError(length, bytes.length);
  return bytes;
}

// Content of another length than was announced would hang the client, or run into the next response.
function exactly(source: Readable, size: number, signal: AbortSignal | undefined): Readable {
  const chunks = chunksOf(source, { size });
  const body = new Readable({
    highWaterMark: 0,
    signal,
    read() {
      chunks.next().then(
        ({ done, value }) => (done || value.length > 0 ? this.push(done ? null : value) : this._read(0)),
        (error) => this.destroy(error),
      );
    },
    destroy(error, done) {
      source.destroy();
      done(error);
    },
  });
  // Either may fail before anyone reads it. Reading rethrows the error.
  source.on("error", () => {});
  return body.on("error", () => {});
}
