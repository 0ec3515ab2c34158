import { Content, HEAD_BYTES } from "../content/content.js";
import type { Metadata } from "../content/file-content.js";
import type { TempFiles } from "../content/temp-files.js";
import { FileTooLargeError } from "../errors/validation-errors.js";
import { cleanFilename, extensionOf } from "../source/filename.js";
import { cleanMimeType } from "../source/mime-type.js";
import type { Payload } from "../source/payload.js";
import { OPEN, type Source } from "../source/source.js";
import { startWatchers, type Watchers } from "./extract-metadata.js";
import { type OnProgress, reporting } from "./put-payload.js";
import type { Extractor } from "./slots.js";

/** Content and what is known of it, on its way to a storage. */
export interface Incoming {
  readonly content: Content;
  readonly metadata: Metadata;
  /** For a stream: these see it as it is read. */
  readonly watchers?: Watchers | undefined;
  readonly tap?: StreamTap | undefined;
}

export interface OpenSourceOptions {
  readonly temp: TempFiles;
  readonly signal: AbortSignal | undefined;
  readonly extractors?: readonly Extractor[];
  readonly filename?: string | null | undefined;
  readonly maxSize?: number | undefined;
  /** Told of a stream as it is read. */
  readonly onProgress?: OnProgress | undefined;
}

export async function openSource(source: Source, options: OpenSourceOptions): Promise<Incoming> {
  const { temp, signal, extractors = [], maxSize = Number.POSITIVE_INFINITY } = options;
  const { payload, ...learnt } = await source[OPEN]({ signal }, temp);
  if (payload.kind === "stream") temp.onDispose(payload.close);
  signal?.throwIfAborted();
  if (payload.size !== null && payload.size > maxSize) throw new FileTooLargeError(payload.size, maxSize);

  const known = { ...learnt.metadata, ...source.metadata };
  const filename = cleanFilename(options.filename) ?? source.filename ?? cleanFilename(learnt.filename);
  const mimeType = source.contentType ?? cleanMimeType(learnt.contentType);
  const base = { filename, size: payload.size, mime_type: mimeType };
  const metadata = { ...base, ...known, ...base };
  const contentOf = (payload: Payload): Content =>
    new Content(payload, { temp, signal, extension: extensionOf(filename) });
  if (payload.kind !== "stream") return { content: contentOf(payload), metadata };

  const watchers = startWatchers(extractors);
  const tap = new StreamTap(watchers, maxSize);
  const tapped = tap.read(payload.chunks);
  const chunks = options.onProgress ? reporting(tapped, payload.size, options.onProgress) : tapped;
  return { content: contentOf({ ...payload, chunks }), metadata, watchers, tap };
}

/** Counts a stream, stops it at the size limit, and keeps its first bytes, so that nothing is read back. */
class StreamTap {
  size = 0;
  readonly #head: Uint8Array[] = [];
  readonly #watchers: Watchers;
  readonly #maxSize: number;

  constructor(watchers: Watchers, maxSize: number) {
    this.#watchers = watchers;
    this.#maxSize = maxSize;
  }

  get head(): Buffer {
    return Buffer.concat(this.#head, Math.min(this.size, HEAD_BYTES));
  }

  async *read(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array, void> {
    for await (const chunk of chunks) {
      if (this.size < HEAD_BYTES) this.#head.push(chunk);
      this.size += chunk.byteLength;
      if (this.size > this.#maxSize) throw new FileTooLargeError(this.size, this.#maxSize);
      for (const watcher of this.#watchers.values()) watcher.update(chunk);
      yield chunk;
    }
  }
}
