import { checkOptions, fromBytes, instrument, type OptionCheck, type Source } from "@holdfast/core";
import { decodeBody } from "./decode-body.js";
import { splitDataUri } from "./split-data-uri.js";

export const DEFAULT_MAX_SIZE = 128 * 1024 * 1024;

export interface DataUriOptions {
  /** A data URI has no name of its own. */
  readonly filename?: string | null | undefined;
  /** In bytes of content. 128 MiB by default. */
  readonly maxSize?: number | undefined;
}

export const DATA_URI_CHECKS: Readonly<Record<keyof DataUriOptions, OptionCheck>> = {
  filename: ["a string", (value) => value === null || typeof value === "string"],
  maxSize: ["a number of bytes", (value) => typeof value === "number" && value >= 0],
};

export interface DataUriSource extends Source {
  /** With its parameters: `text/plain;charset=UTF-8`. `contentType` is the same without them. */
  readonly mediaType: string;
  readonly size: number;
  bytes(): Buffer;
}

/**
 * Decodes a data URI as a browser would, or throws `DataUriError`.
 *
 * @example
 * await uploader.upload(parseDataUri("data:,raw%20content", { filename: "note.txt" }));
 */
export function parseDataUri(uri: string, options: DataUriOptions = {}): DataUriSource {
  checkOptions(options, DATA_URI_CHECKS, "parseDataUri()");
  const { filename, maxSize = DEFAULT_MAX_SIZE } = options;
  const details: { contentType?: string | null; size?: number } = {};
  return instrument("data_uri", details, () => {
    const parts = splitDataUri(uri);
    const bytes = decodeBody(parts, maxSize);
    const source = fromBytes(bytes, { filename, contentType: parts.mediaType.essence });
    Object.assign(details, { contentType: source.contentType, size: bytes.length });
    return Object.assign(source, { mediaType: String(parts.mediaType), size: bytes.length, bytes: () => bytes });
  });
}
