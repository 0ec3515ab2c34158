import type { Extractor, FileContent } from "@holdfast/core";
import { imageMeta } from "image-meta";
import { BlockReader, HEAD_BYTES, unlessMalformed } from "../reading/block-reader.js";
import { commonType, isTiff } from "../reading/common-type.js";
import { decodeText } from "../reading/decode-text.js";
import { isSvg, markupRoot } from "../reading/markup-root.js";
import { pngOrientation, webpOrientation } from "./chunk-orientation.js";
import { heifSize } from "./heif-size.js";
import { jpegSize } from "./jpeg-size.js";
import { oriented, type PixelSize } from "./pixel-size.js";
import { tiffSize } from "./tiff-directory.js";

// The other formats that image-meta knows have signatures too weak to tell them from arbitrary bytes.
const RARE_FORMATS = ["dds", "icns", "ico", "j2c", "jp2", "jxl", "ktx", "pnm", "psd", "tiff"];
const MAX_SVG_TAG_CHARACTERS = 16 * 1024;

/**
 * An image's `width` and `height` as it is displayed, read from its headers. Both are null for any other file.
 *
 * @example
 * createUploader({ storages, metadata: [mimeType(), dimensions()] });
 */
export function dimensions(): Extractor<{ width: number | null; height: number | null }, object> {
  return async (file) => {
    const size = await unlessMalformed(() => measure(file));
    return size && size.width > 0 && size.height > 0 ? size : { width: null, height: null };
  };
}

async function measure(file: FileContent): Promise<PixelSize | null> {
  const head = await file.head(HEAD_BYTES);
  const text = decodeText(head);
  if (text !== null) return svgSize(text);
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

function svgSize(text: string): PixelSize | null {
  const root = markupRoot(text);
  if (!isSvg(root)) return null;
  const tag = text.slice(root.offset, root.offset + MAX_SVG_TAG_CHARACTERS).replace(/^<[\w.-]+:/, "<");
  return headerSize(Buffer.from(tag), ["svg"]);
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
