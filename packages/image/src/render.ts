import { parse } from "node:path";
import { ConfigurationError, fromBytes, type Source } from "@holdfast/core";
import sharp, { type Sharp } from "sharp";
import { canAnimate, encode, type ImageFormat, isImageFormat } from "./encode.js";
import { geometryOf, scaled } from "./geometry.js";
import type { ResizeOptions } from "./options.js";
import type { Named, Original } from "./original.js";

/** Any sharp pipeline. It gets the upright, full-size image, with all frames of an animation. */
export type Pipeline = (image: Sharp) => Sharp | Promise<Sharp>;

// Beyond this, a decoded copy costs more in memory than it saves in time.
const MAX_SHARED_PIXELS = 25_000_000;

/** Starts a pipeline from pixels that are decoded already. */
type Copy = () => Sharp;

/** A decoded copy at the largest size that any of `targets` needs, or null when it would be too large. */
export async function decodedCopy(original: Original, targets: readonly ResizeOptions[]): Promise<Copy | null> {
  if (original.isAnimated) return null;
  const size = scaled(original, Math.max(...targets.map((target) => geometryOf(original, target).scale)));
  if (size.width * size.height > MAX_SHARED_PIXELS) return null;
  const { data, info } = await original.decode(original.pipeline().resize({ ...size, fit: "fill" }));
  return () => sharp(data, { raw: { ...size, channels: info.channels } });
}

export async function render(original: Original, target: ResizeOptions, shared: Copy | null = null): Promise<Source> {
  const format = target.format ?? webFormat(original);
  const animated = original.isAnimated && canAnimate(format);
  const { width, height, fit, scale } = geometryOf(original, target);
  // A crop stops reading at its last row, and so would not notice a truncated file.
  const copy = shared ?? (fit === "cover" ? await decodedCopy(original, [target]) : null);
  if (fit === "cover" && !copy) await original.verify();
  const isSmart = target.position === "attention" || target.position === "entropy";
  const pipeline = (copy?.() ?? original.pipeline({ animated })).resize({
    width,
    height,
    fit,
    // sharp looks for the subject only when it crops a still image.
    position: isSmart && (animated || fit !== "cover") ? "centre" : target.position,
    background: target.background ?? (format === "jpeg" ? "#fff" : "#fff0"),
    withoutEnlargement: fit === "contain" && scale === 1,
  });
  return write(original, encode(pipeline, format, target));
}

export async function renderPipeline(original: Original, build: Pipeline): Promise<Source> {
  const pipeline = await build(original.pipeline({ animated: true }));
  if (typeof pipeline?.toBuffer !== "function") {
    throw new ConfigurationError("An image pipeline must return the sharp instance, as (image) => image.blur(5) does.");
  }
  return write(original, pipeline);
}

/** The original's format when it can be written. */
export function ownFormat({ format, header }: Original): ImageFormat {
  return isImageFormat(format) ? format : header.hasAlpha ? "png" : "jpeg";
}

function webFormat(original: Original): ImageFormat {
  if (original.format !== "tiff") return ownFormat(original);
  return original.header.hasAlpha ? "png" : "jpeg";
}

async function write(original: Original, pipeline: Sharp): Promise<Source> {
  const { data, info } = await pipeline.toBuffer({ resolveWithObject: true }).catch(async (error: unknown) => {
    // sharp's errors do not say whether the file or the pipeline is at fault.
    await original.verify();
    throw error;
  });
  const format = info.format === "heif" ? "avif" : info.format;
  return fromBytes(data, { filename: filenameFor(original.file, format), contentType: `image/${format}` });
}

function filenameFor({ filename }: Named, format: string): string {
  const { name, ext } = parse(filename ?? "image");
  const extensions = format === "jpeg" ? ["jpg", "jpeg"] : format === "tiff" ? ["tif", "tiff"] : [format];
  return extensions.includes(ext.slice(1).toLowerCase()) ? name + ext : `${name}.${extensions[0]}`;
}
