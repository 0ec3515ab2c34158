import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { basename, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { UnsupportedSourceError } from "../errors/attachment-errors.js";
import { HoldfastError, messageOf } from "../errors/holdfast-error.js";
import { describeValue } from "./describe-value.js";
import { streamPayload } from "./from-stream.js";
import type { Payload } from "./payload.js";
import { Source, type SourceOptions } from "./source.js";

/**
 * A file on this machine. It is copied, and never moved, linked or altered. Never pass a path that a client chose.
 *
 * @example
 * await Photo.create({ image: fromPath("cat.jpg") });
 */
export function fromPath(path: string | URL, options: SourceOptions = {}): Source {
  if (!(path instanceof URL) && (typeof path !== "string" || path === "")) {
    throw new UnsupportedSourceError(`${describeValue(path)} through fromPath()`);
  }
  const absolute = path instanceof URL ? fileURLToPath(path) : resolve(path);
  const filename = options.filename === undefined ? basename(absolute) : options.filename;
  return new Source({ ...options, filename }, async () => ({ payload: await pathPayload(absolute) }));
}

async function pathPayload(path: string): Promise<Payload> {
  const stats = await stat(path).catch((cause: unknown) => {
    throw new HoldfastError("source_unreadable", `Cannot read "${path}": ${messageOf(cause)}.`, { cause });
  });
  if (stats.isDirectory()) throw new HoldfastError("source_unreadable", `"${path}" is a folder. Pass a file.`);
  // A pipe has no size, and can be read only once.
  return stats.isFile() ? { kind: "path", path, size: stats.size } : streamPayload(createReadStream(path), null);
}
