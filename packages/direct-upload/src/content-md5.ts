import { createHash } from "node:crypto";
import { HttpError } from "@holdfast/core";
import type { ArrivingFile } from "./form-file.js";

/** The same file, but failing at its end unless it has the digest of a Content-MD5 header (RFC 1864). */
export function checkingMd5(file: ArrivingFile, header: string | null): ArrivingFile {
  if (header === null) return file;
  if (!/^[A-Za-z\d+/]{22}==$/.test(header)) {
    throw new HttpError(400, "invalid_checksum", "Content-MD5 must be the file's MD5 digest in base64.");
  }
  return { ...file, chunks: verified(file.chunks, Buffer.from(header, "base64")) };
}

async function* verified(chunks: AsyncIterable<Uint8Array>, expected: Buffer): AsyncGenerator<Uint8Array, void> {
  const md5 = createHash("md5");
  for await (const chunk of chunks) {
    md5.update(chunk);
    yield chunk;
  }
  if (!md5.digest().equals(expected)) {
    throw new HttpError(400, "checksum_mismatch", "The file does not match its Content-MD5. Send it again.");
  }
}
