import { UnsupportedSourceError } from "../errors/attachment-errors.js";
import { asBuffer } from "../storage/chunks.js";
import { describeValue } from "./describe-value.js";
import { bytesPayload } from "./payload.js";
import { Source, type SourceOptions } from "./source.js";

/**
 * Bytes, or text as UTF-8. The bytes are not copied, so leave them unchanged until they are stored.
 *
 * @example
 * fromBytes("name,age\n", { filename: "people.csv", contentType: "text/csv" });
 */
export function fromBytes(content: Uint8Array | ArrayBuffer | string, options: SourceOptions = {}): Source {
  const payload = bytesPayload(toBuffer(content));
  return new Source({ ...options, size: payload.size }, async () => ({ payload }));
}

function toBuffer(content: Uint8Array | ArrayBuffer | string): Buffer {
  if (typeof content === "string") return Buffer.from(content);
  if (content instanceof Uint8Array) return asBuffer(content);
  if (content instanceof ArrayBuffer) return Buffer.from(content);
  throw new UnsupportedSourceError(`${describeValue(content)} through fromBytes()`);
}
