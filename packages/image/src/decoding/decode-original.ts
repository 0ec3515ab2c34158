import { DecodeError, type DecodeRequest, type Decoder, type Picture } from "@holdfast/core/decoder";
import sharp from "sharp";
import { MAX_DRAWN_SIDE } from "../drawing.js";
import { geometryOf, type Scalable, type Size, scaled } from "../geometry.js";
import { type Named, namingFile } from "../image-error.js";
import type { ResizeOptions } from "../options.js";
import { Original } from "../original.js";
import { checkPixels } from "../pixel-limit.js";
import { profileOf } from "./colour-profile.js";
import { profiledTiff } from "./profiled-tiff.js";

export interface Order {
  readonly file: Named;
  /** All that will be made of the picture, so that one decoding serves it all. */
  readonly targets: readonly ResizeOptions[];
  readonly maxPixels: number;
  readonly signal: AbortSignal | undefined;
}

type Stated = Parameters<DecodeRequest["sizeFor"]>[0];

/** A decoder's picture of the file, or null when it has none. */
export async function decodeOriginal(decoder: Decoder, path: string, order: Order): Promise<Original | null> {
  const { file, maxPixels, signal } = order;
  let stated: Stated | undefined;
  const sizeFor = (own: Stated): Size => {
    stated = own;
    return wantedSize(own, order);
  };
  const picture = await decoder.decode(path, { sizeFor, maxPixels, signal }).catch((error: unknown) => {
    throw error instanceof DecodeError ? namingFile(file, error) : error;
  });
  if (!picture) return null;
  const own = stated ?? picture;
  const facts = { file, maxPixels, ...scalable(own) };
  const wanted = wantedSize(own, order);
  const profile = profileOf(picture);
  if (!profile) return Original.decoded(bufferOf(picture), { raw: layoutOf(picture) }, facts);
  // Converting colours costs more than shrinking, so it is left for the fewest pixels.
  return Original.decoded(await profiledTiff(await shrunk(picture, wanted), profile), { unlimited: true }, facts);
}

function scalable({ width, height, isDrawing }: Stated): Scalable {
  return { width, height, maxScale: isDrawing ? MAX_DRAWN_SIDE / Math.max(width, height) : 1 };
}

function wantedSize(own: Stated, { file, targets, maxPixels }: Order): Size {
  const wanted = scaled(own, Math.max(...targets.map((target) => geometryOf(scalable(own), target).scale)));
  checkPixels(file, own.isDrawing ? wanted : own, 1, maxPixels);
  return wanted;
}

async function shrunk(picture: Picture, size: Size): Promise<Picture> {
  if (size.width >= picture.width) return picture;
  const image = sharp(bufferOf(picture), { raw: layoutOf(picture), limitInputPixels: false });
  const pixels = await image
    .resize({ ...size, fit: "fill" })
    .raw()
    .toBuffer();
  return { ...picture, ...size, pixels };
}

function bufferOf({ pixels }: Picture): Buffer {
  return Buffer.from(pixels.buffer, pixels.byteOffset, pixels.length);
}

function layoutOf({ width, height, channels }: Picture): Size & Pick<Picture, "channels"> {
  return { width, height, channels };
}
