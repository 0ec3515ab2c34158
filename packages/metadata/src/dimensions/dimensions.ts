import type { Extractor, FileContent } from "@holdfast/core";
import { imageMeta } from "image-meta";
import { BlockReader, HEAD_BYTES, unlessMalformed } from "../reading/block-reader.js";
import { commonType, isTiff } from "../reading/common-type.js";
import { decodeText } from "../reading/decode-text.js";
import { wordedType } from "../reading/worded-type.js";
import { pngOrientation, webpOrientation } from "./chunk-orientation.js";
import { heifSize } from "./heif-size.js";
import { jpegSize } from "./jpeg-size.js";
import { oriented, type PixelSize } from "./pixel-size.js";
import { svgSizingTag } from "./svg-tag.js";
import { tiffSize } from "./tiff-directory.js";

// The other formats that image-meta knows have signatures too weak to tell them from arbitrary bytes.
const RARE_FORMATS = ["dds", "icns", "ico", "j2c", "jp2", "jxl", "ktx", "pnm", "psd", "tiff"];

/**
 * An image's `width` and `height` as it is displayed, read from its headers. Both are null for any other file.
 *
 * @example
 * createUploader({ storages, metadata: [mimeType(), dimensions()] });
 */
export function dimensions(): Extractor<{ width: number | null; height: number | null }, object> {
  return async (file) => {
    const size = await unlessMalformed(() => measure(file));
    if (size && size.width > 0 && size.height > 0) return size;
    // `duration()` has measured a video already.
    const { duration, width, height } = file.metadata;
    const isMeasured = typeof duration === "number" && typeof width === "number" && typeof height === "number";
    return isMeasured ? { width, height } : { width: null, height: null };
  };
}

async function measure(file: FileContent): Promise<PixelSize | null> {
  const head = await file.head(HEAD_BYTES);
  const decoded = decodeText(head);
  if (decoded && !wordedType(head, file.size)) return svgSize(file, decoded.text);
  const reader = new BlockReader(file);
  const type = commonType(head);
  if (type === "image/jpeg") return jpegSize(head, reader);
  if (type) {
    const size = headerSize(head, ["png", "gif", "webp", "bmp"]);
    const orientationOf = { "image/png": pngOrientation, "image/webp": webpOrientation }[type];
    return size && oriented(size, orientationOf && (await unlessMalformed(() => orientationOf(reader))));
  }
  if (head.toString("latin1", 4, 8) === "ftyp") return heifSize(reader);
  return (isTiff(head) ? await tiffSize(reader) : undefined) ?? headerSize(head, RARE_FORMATS);
}

async function svgSize(file: FileContent, text: string): Promise<PixelSize | null> {
  const tag = await svgSizingTag(file, text);
  return tag === null ? null : headerSize(Buffer.from(tag), ["svg"]);
}

function headerSize(head: Buffer, formats: readonly string[]): PixelSize | null {
  try {
    const { type = "", width, height } = imageMeta(head);
    return formats.includes(type) ? { width, height } : null;
  } catch {
    // It reads only memory, so an exception can only mean another kind of content.
    return null;
  }
}
