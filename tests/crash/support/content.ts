import { createHash } from "node:crypto";

/** A row's `token` is written in the same statement as its file, and says which bytes the file must have. */
export function bytesOf(token: string): Buffer {
  const digest = createHash("sha256").update(token).digest();
  return Buffer.alloc(1000 + digest.readUInt16BE() * 2, digest);
}

export function thumbnailOf(original: Uint8Array): Buffer {
  return createHash("sha512").update(original).digest();
}
