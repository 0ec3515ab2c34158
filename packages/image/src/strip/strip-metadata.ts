import { gunzipSync, gzipSync } from "node:zlib";
import { formatName } from "../format-name.js";
import { rewriteDataUris } from "./data-uris.js";
import { stripAvif } from "./strip-avif.js";
import { stripGif } from "./strip-gif.js";
import { stripJpeg } from "./strip-jpeg.js";
import { stripPng } from "./strip-png.js";
import { stripSvg } from "./strip-svg.js";
import { stripTiff } from "./strip-tiff.js";
import { stripWebp } from "./strip-webp.js";

const MAX_UNZIPPED_BYTES = 64 * 1024 * 1024;
const MAX_DEPTH = 8;

const STRIPPERS: Readonly<Record<string, (image: Buffer) => Iterable<Buffer>>> = {
  jpeg: stripJpeg,
  png: stripPng,
  webp: stripWebp,
  gif: stripGif,
  tiff: stripTiff,
  avif: stripAvif,
  "animated avif": stripAvif,
  heic: stripAvif,
};

export function hasKnownLayout(format: string): boolean {
  return Object.hasOwn(STRIPPERS, format);
}

/**
 * An image without what describes it, in pieces, and with its pixels as they were. It may write over `image`.
 * Throws a RangeError when the file departs too far from its format.
 */
export function* stripMetadata(image: Buffer, format: string): Generator<Buffer> {
  const strip = format === "svg" ? (svg: Buffer) => [stripDrawing(svg)] : STRIPPERS[format];
  if (!strip) throw new RangeError("its format has no known layout");
  yield* strip(image);
}

/** An SVG and the files inside it, which share one limit on what is unzipped. */
function stripDrawing(drawing: Buffer): Buffer {
  let room = MAX_UNZIPPED_BYTES;
  function strip(file: Buffer, depth: number, format = formatName(file)): Buffer {
    if (depth > MAX_DEPTH) throw new RangeError("its embedded files are nested too deeply");
    const inner = (embedded: Buffer): Buffer => strip(embedded, depth + 1);
    if (file[0] === 0x1f && file[1] === 0x8b) {
      const content = unzipped(file, room);
      room -= content.length;
      return gzipSync(strip(content, depth + 1, depth === 0 ? "svg" : undefined));
    }
    if (format === "svg") return stripSvg(file, inner);
    const stripper = STRIPPERS[format ?? ""];
    // What is no picture may be a style sheet or a page that holds one.
    return stripper
      ? Buffer.concat([...stripper(file)])
      : Buffer.from(rewriteDataUris(file.toString("latin1"), inner), "latin1");
  }
  return strip(drawing, 0, "svg");
}

function unzipped(file: Buffer, maxOutputLength: number): Buffer {
  try {
    return gunzipSync(file, { maxOutputLength });
  } catch (cause) {
    throw new RangeError("its zipped content is damaged or too large", { cause });
  }
}
