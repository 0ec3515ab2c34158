// What the tests of the decoders' packages share.
import { fromBytes, type Processor } from "@holdfast/core";
import { type EncodeOptions, type ImageOptions, type Thumbnail, thumbnails } from "@holdfast/image";
import sharp from "sharp";
import { newUploader, store } from "./images.js";

export { sharp };

/** Stores a file with one thumbnail, a PNG unless told, and gives what went to `onError` too. */
export async function preview(
  content: Buffer | string,
  size: Thumbnail,
  { filename = "upload", ...options }: EncodeOptions & ImageOptions & { filename?: string } = {},
) {
  const errors: unknown[] = [];
  const uploader = newUploader().extend({
    derivatives: thumbnails({ small: size }, { format: "png", ...options }),
    onError: (error) => void errors.push(error),
  });
  const file = await store(uploader, fromBytes(content, { filename }));
  const { small } = file.derivatives;
  return { file, errors, size: small && [small.metadata.width, small.metadata.height], bytes: await small?.bytes() };
}

export async function processedBy(content: Buffer | string, filename: string, ...process: Processor[]) {
  return store(newUploader().extend({ process }), fromBytes(content, { filename }));
}

/** How far the pixel at these shares of the width and height is from a colour, in its worst channel. */
export async function offColour(image: Buffer | undefined, [x, y]: readonly number[], colour: readonly number[]) {
  const { data, info } = await sharp(image, { ignoreIcc: true }).raw().toBuffer({ resolveWithObject: true });
  const at = (Math.floor(y * info.height) * info.width + Math.floor(x * info.width)) * info.channels;
  return Math.max(...colour.map((value, channel) => Math.abs(value - data[at + channel])));
}
