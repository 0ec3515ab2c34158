import { open } from "node:fs/promises";
import { availableParallelism } from "node:os";
import type { ContentReader } from "@holdfast/core";
import { DecodeError, type Decoder, Limiter } from "@holdfast/core/decoder";
import { bmpDecoder } from "./bmp/bmp-decoder.js";
import { decodeOriginal } from "./decoding/decode-original.js";
import { formatName, mayBePicture } from "./format-name.js";
import { ImageError, labelOf, type Named, unsupported } from "./image-error.js";
import type { ImageOptions, ResizeOptions } from "./options.js";
import { Original } from "./original.js";

const DEFAULT_MAX_PIXELS = 16_384 ** 2;
const HEAD_BYTES = 64 * 1024;

// sharp works on libuv's threads. Half of them are left for files and DNS.
const threads = Number(process.env.UV_THREADPOOL_SIZE) || 4;
const sharedLimiter = new Limiter(Math.max(1, Math.min(availableParallelism(), Math.floor(threads / 2))));

export type Upload = Named & Pick<ContentReader, "path"> & Partial<Pick<ContentReader, "head">>;

/** A file whose first bytes have been looked at. */
export interface Subject {
  readonly file: Upload;
  readonly head: Buffer;
  /** What reads it in sharp's place. */
  readonly decoder: Decoder | undefined;
}

export type Attempt<T> =
  | { readonly state: "done"; readonly result: T }
  /** Nothing here reads its format. */
  | { readonly state: "unsupported"; readonly error: ImageError }
  /** Its decoder says that it has no picture, as sound has none. */
  | { readonly state: "pictureless"; readonly error: ImageError }
  /** It is damaged, locked, too large or too slow. */
  | { readonly state: "failed"; readonly error: ImageError | DecodeError };

/** Opens images within the limits on pixels and concurrency. */
export class Workshop {
  readonly maxPixels: number;
  readonly skips: boolean;
  readonly hasDecoders: boolean;
  readonly #decoders: readonly Decoder[];
  readonly #limiter: Limiter;

  constructor({ maxPixels = DEFAULT_MAX_PIXELS, concurrency, decoders = [], unsupported }: ImageOptions) {
    this.maxPixels = maxPixels;
    this.skips = unsupported === "skip";
    this.hasDecoders = decoders.length > 0;
    this.#decoders = [...decoders, bmpDecoder];
    this.#limiter = concurrency === undefined ? sharedLimiter : new Limiter(concurrency);
  }

  async inspect(file: Upload): Promise<Subject> {
    // Where the whole file is sure to be fetched, a ranged read would only be one more request.
    const mayBeLeft = this.skips || this.hasDecoders;
    const head = mayBeLeft && file.head ? await file.head(HEAD_BYTES) : await headOf(await file.path());
    return { file, head, decoder: this.#decoders.find((decoder) => decoder.accepts(head, file)) };
  }

  /** Rejects only when the fault is not the file's. `targets` are all that `work` will make of the picture. */
  async attempt<T>(
    { file, head, decoder }: Subject,
    targets: readonly ResizeOptions[],
    signal: AbortSignal | undefined,
    work: (original: Original) => Promise<T>,
  ): Promise<Attempt<T>> {
    if (this.skips && !decoder && !mayBePicture(head, file))
      return { state: "unsupported", error: unsupported(file, formatName(head)) };
    const { maxPixels } = this;
    try {
      return await this.inTurn(file, signal, async (path): Promise<Attempt<T>> => {
        const original = await (decoder
          ? decodeOriginal(decoder, path, { file, targets, maxPixels, signal })
          : Original.open(path, file, maxPixels));
        if (original) return { state: "done", result: await work(original) };
        const error = new ImageError("image_format_unsupported", `${labelOf(file)} has no picture.`);
        return { state: "pictureless", error };
      });
    } catch (error) {
      if (!(error instanceof ImageError || error instanceof DecodeError)) throw error;
      const isUnsupported = error instanceof ImageError && !decoder && error.code === "image_format_unsupported";
      return isUnsupported ? { state: "unsupported", error } : { state: "failed", error };
    }
  }

  async inTurn<T>(file: Upload, signal: AbortSignal | undefined, work: (path: string) => Promise<T>): Promise<T> {
    // An image waits its turn on disk, so that a queue takes no memory and a slow download holds up no other.
    const path = await file.path();
    const result = await this.#limiter.run(() => work(path), signal);
    signal?.throwIfAborted();
    return result;
  }
}

async function headOf(path: string): Promise<Buffer> {
  const file = await open(path);
  try {
    const { buffer, bytesRead } = await file.read({ buffer: Buffer.allocUnsafe(HEAD_BYTES) });
    return buffer.subarray(0, bytesRead);
  } finally {
    await file.close();
  }
}
