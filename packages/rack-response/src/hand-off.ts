import type { UploadedFile } from "@holdfast/core";
import { assertValidId, encodeId } from "@holdfast/core/storage";
import type { Delivery } from "./response-options.js";

// Servers differ on whether they percent-decode X-Sendfile, so only a path that reads the same either way is theirs.
const UNAMBIGUOUS_PATH = /^[\x20-\x24\x26-\x7e]*[\x21-\x24\x26-\x7e]$/;

/** The header that makes the web server in front send this file, or null when it cannot reach the file. */
export function handOffHeader(
  file: UploadedFile,
  { accelRedirect, xSendfile }: Delivery,
): Record<string, string> | null {
  const location = accelRedirect && Object.hasOwn(accelRedirect, file.storageKey) && accelRedirect[file.storageKey];
  if (location) {
    assertValidId(file.id);
    return { "x-accel-redirect": `${location.replace(/\/$/, "")}/${encodeId(file.id)}` };
  }
  const path = xSendfile ? file.storage.localPath?.(file.id) : undefined;
  return path && UNAMBIGUOUS_PATH.test(path) ? { "x-sendfile": path } : null;
}
