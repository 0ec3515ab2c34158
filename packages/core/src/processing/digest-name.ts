import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { CHUNK_BYTES } from "../content/content.js";
import type { Processor } from "../engine/slots.js";
import { fitFilename, splitFilename } from "../source/filename.js";

export interface DigestNameOptions {
  /** Any hash of `node:crypto`. `sha256` by default. */
  readonly algorithm?: string;
  /** How many hex digits to keep. 16 by default. */
  readonly length?: number;
}

/** A processor that puts a digest of the content in the name: `cowboy.jpg` becomes `cowboy-3a7bd3e2360a3d29.jpg`. */
export function digestName({ algorithm = "sha256", length = 16 }: DigestNameOptions = {}): Processor<object, object> {
  return async (file, { signal }) => {
    const hash = createHash(algorithm);
    for await (const chunk of createReadStream(await file.path(), { highWaterMark: CHUNK_BYTES, signal }))
      hash.update(chunk);
    const digest = hash.digest("hex").slice(0, length);
    if (file.filename === null) return { filename: digest };
    const [stem, extension] = splitFilename(fitFilename(file.filename, 240 - digest.length));
    return { filename: `${stem}-${digest}${extension}` };
  };
}
