import { checkOptions, type Extractor, type FileInfo } from "@holdfast/core";
import { rgbaToThumbHash, thumbHashToDataURL } from "thumbhash";
import { geometryOf } from "./geometry.js";
import { IMAGE_CHECKS, type ImageOptions } from "./options.js";
import type { Original } from "./original.js";
import { Workshop } from "./workshop.js";

const SAMPLE = { width: 100, height: 100 };
// A header of five bytes, and at most twenty of coefficients.
const THUMBHASH = /^[A-Za-z\d+/]{7,40}={0,2}$/;

/** A blurred preview in about 30 characters of base64, as `thumbhash`. Null for derivatives and for other files. */
export function thumbhash(options: ImageOptions = {}): Extractor<{ thumbhash: string | null }, object> {
  checkOptions(options, IMAGE_CHECKS, "thumbhash()");
  const workshop = new Workshop(options);
  return async (file, { derivative, signal }) => {
    if (derivative !== null || !(workshop.hasDecoders || mayBeImage(file))) return { thumbhash: null };
    const subject = await workshop.inspect(file);
    if (!subject.decoder && !mayBeImage(file)) return { thumbhash: null };
    const attempt = await workshop.attempt(subject, [SAMPLE], signal, hashOf);
    return { thumbhash: attempt.state === "done" ? attempt.result : null };
  };
}

/**
 * A small PNG to show while the image loads, or null when there is no hash.
 *
 * @example
 * `<img style="background: url(${thumbhashDataUrl(file.metadata.thumbhash)}) center / cover">`;
 */
export function thumbhashDataUrl(hash: string | null | undefined): string | null {
  return hash && THUMBHASH.test(hash) ? thumbHashToDataURL(Buffer.from(hash, "base64")) : null;
}

// Saves downloading a video only to learn that it is none.
function mayBeImage({ mimeType }: FileInfo): boolean {
  return mimeType === null || mimeType === "application/octet-stream" || mimeType.startsWith("image/");
}

async function hashOf(original: Original): Promise<string> {
  const { width, height } = geometryOf(original, SAMPLE);
  const { data } = await original.decode(original.pipeline().resize(width, height, { fit: "fill" }).ensureAlpha());
  return Buffer.from(rgbaToThumbHash(width, height, data)).toString("base64");
}
