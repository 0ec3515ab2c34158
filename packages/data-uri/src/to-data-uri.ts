import type { IoOptions, UploadedFile } from "@holdfast/core";

// Rows that another program wrote may hold anything, and a comma or a quote would change what the URI means.
const PLAIN_TYPE = /^[\w.+-]+\/[\w.+-]+(?=\s*;|$)/;

/** The whole content in base64, in memory. */
export async function toBase64(file: UploadedFile, options: IoOptions = {}): Promise<string> {
  return (await file.bytes(options)).toString("base64");
}

/**
 * @example
 * await toDataUri(photo.image); // "data:image/png;base64,iVBOR…"
 */
export async function toDataUri(file: UploadedFile, options: IoOptions = {}): Promise<string> {
  const type = PLAIN_TYPE.exec(file.mimeType ?? "")?.[0] ?? "application/octet-stream";
  return `data:${type};base64,${await toBase64(file, options)}`;
}
