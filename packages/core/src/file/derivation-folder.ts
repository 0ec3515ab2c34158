import { createHash } from "node:crypto";
import type { FileRef } from "./file-data.js";

/**
 * The folder, with its last slash, that holds a file's on-demand derivatives in the uploader's `onDemandStorage`.
 * No row names those, so their place is what ties them to the original.
 */
export function derivationFolder({ storage, id }: FileRef): string {
  return `derivations/${createHash("sha256").update(`${storage}\0${id}`).digest("hex").slice(0, 32)}/`;
}
