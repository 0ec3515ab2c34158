import { ConfigurationError } from "../errors/holdfast-error.js";
import { encodeId } from "./ids.js";
import type { Storage, StorageOptions } from "./storage.js";

/** A base to put before the path, or a function of the path. The path is percent-encoded already. */
export type PublicUrl = string | ((path: string, options: StorageOptions) => string);

/** Builds a storage's `url` method from its `publicUrl` option. */
export function publicUrlBuilder(publicUrl: PublicUrl | undefined): Storage["url"] {
  if (publicUrl === undefined) return () => null;
  if (typeof publicUrl === "function") return (id, options = {}) => publicUrl(encodeId(id), options);
  if (typeof publicUrl !== "string") throw new ConfigurationError("`publicUrl` must be a string or a function.");
  const base = publicUrl.endsWith("/") ? publicUrl : `${publicUrl}/`;
  return (id) => base + encodeId(id);
}
