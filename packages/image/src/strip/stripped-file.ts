import { createHash } from "node:crypto";
import { readFile, writeFile } from "node:fs/promises";
import { fromPath, type Source } from "@holdfast/core";
import { encode, originalQuality } from "../encode.js";
import { corrupt, type Named } from "../image-error.js";
import type { Original } from "../original.js";
import { filenameFor, MAX_HELD_PIXELS, ownFormat, toEncoded } from "../render.js";
import { hasSquarePixels } from "./square-pixels.js";
import { stripMetadata } from "./strip-metadata.js";

const BLOCK_BYTES = 1024 * 1024;

/** The image at `path` without its metadata, written to `output`. Nothing when it has none. */
export async function strippedFile(original: Original, path: string, output: string): Promise<Source | undefined> {
  const image = await readFile(path);
  try {
    if (isWorthEncoding(original, image)) return await encodeAgain(original, output);
    return await rewrite(original.file, image, original.format, output);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    // What the decoder makes of an odd layout is safe, as long as that is all of the picture.
    if (original.frames > 1 || original.format === "svg") throw corrupt(original.file, error);
    return encodeAgain(original, output);
  }
}

/** The same for a picture that sharp cannot open. */
export async function strippedUnseen(
  file: Named,
  format: string,
  path: string,
  output: string,
): Promise<Source | undefined> {
  return rewrite(file, await readFile(path), format, output).catch((error: unknown) => {
    throw error instanceof RangeError ? corrupt(file, error) : error;
  });
}

async function rewrite(file: Named, image: Buffer, format: string, output: string): Promise<Source | undefined> {
  const before = createHash("sha256").update(image).digest("hex");
  const after = await writePieces(stripMetadata(image, format), output);
  return after === before ? undefined : sourceOf(output, file.mimeType);
}

/** Turning helps viewers that ignore the tag, but sharp writes only full colour in 8 bits, at one resolution. */
function isWorthEncoding(original: Original, image: Buffer): boolean {
  if (original.frames > 1 || original.width * original.height > MAX_HELD_PIXELS) return false;
  if (original.lacksEnd) return true;
  const { orientation = 1, space, depth, isPalette, exif } = original.header;
  const isPlainColour = space === "srgb" && depth === "uchar" && !isPalette;
  return orientation > 1 && isPlainColour && hasSquarePixels(image, original.format, exif);
}

async function encodeAgain(original: Original, output: string): Promise<Source> {
  const format = ownFormat(original);
  const { density = 0 } = original.header;
  const pipeline = original.pipeline();
  if (original.header.space === "srgb") pipeline.keepIccProfile();
  // sharp writes a density only along with EXIF data, so the result is stripped in its turn.
  if (density >= 1 && density <= 0xffff) pipeline.withDensity(density).withExif({});
  const encoded = encode(pipeline, format, { quality: originalQuality(format) });
  if (format === "tiff" && density >= 1) encoded.tiff({ xres: density / 25.4, yres: density / 25.4 });
  await writePieces(stripMetadata((await toEncoded(original, encoded)).data, format), output);
  const filename = format === original.format ? null : filenameFor(original.file, format);
  return sourceOf(output, `image/${format}`, filename);
}

function sourceOf(path: string, contentType: string | null, filename: string | null = null): Source {
  return fromPath(path, { filename, contentType });
}

/** Gives the digest of what it wrote. */
async function writePieces(pieces: Iterable<Buffer>, path: string): Promise<string> {
  const hash = createHash("sha256");
  // A file may have millions of tiny pieces, which must not be a write each.
  function* blocks(): Generator<Buffer> {
    const block = Buffer.allocUnsafe(BLOCK_BYTES);
    let length = 0;
    for (const piece of pieces) {
      hash.update(piece);
      if (length + piece.length > BLOCK_BYTES) {
        yield block.subarray(0, length);
        length = 0;
      }
      if (piece.length > BLOCK_BYTES) yield piece;
      else length += piece.copy(block, length);
    }
    yield block.subarray(0, length);
  }
  await writeFile(path, blocks());
  return hash.digest("hex");
}
