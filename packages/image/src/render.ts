import { parse } from "node:path";
import { fromBytes, type Source } from "@holdfast/core";
import sharp, { type KernelEnum, type OutputInfo, type Sharp } from "sharp";
import { canAnimate, encode, type ImageFormat, isImageFormat, maxSideOf } from "./encode.js";
import { geometryOf, scaled } from "./geometry.js";
import type { Named } from "./image-error.js";
import type { ResizeOptions } from "./options.js";
import type { Original } from "./original.js";
import { hasFewColours, paletteCopies } from "./palette.js";

/** Beyond this, a whole decoded picture costs more memory than it is worth. */
export const MAX_HELD_PIXELS = 25_000_000;

/** Starts a pipeline from pixels that are decoded already. */
type Copy = () => Sharp;

type Ways = readonly [Sharp, ...Sharp[]];

export interface Encoded {
  readonly data: Buffer;
  readonly info: OutputInfo;
}

/** The first frame at the largest size that a still one of `targets` needs. Null when there is none, or it is too large. */
export async function decodedCopy(original: Original, targets: readonly ResizeOptions[]): Promise<Copy | null> {
  const stills = targets.filter((target) => !staysAnimated(original, target));
  if (stills.length === 0) return null;
  const size = scaled(original, Math.max(...stills.map((target) => geometryOf(original, target).scale)));
  if (size.width * size.height > MAX_HELD_PIXELS) return null;
  const { data, info } = await original.decode(original.pipeline().resize({ ...size, fit: "fill" }));
  return () => sharp(data, { raw: { ...size, channels: info.channels } });
}

export async function render(original: Original, target: ResizeOptions, shared: Copy | null = null): Promise<Source> {
  const format = target.format ?? webFormat(original);
  const animated = staysAnimated(original, target);
  const { width, height, fit, scale } = geometryOf(original, target, maxSideOf(format));
  // sharp turns a background grey around a grey picture. A copy is in sRGB, by way of the picture's own profile.
  const needsColour = original.isGrey && target.background !== undefined;
  // A crop stops reading at its last row, and so would not notice a truncated file.
  const needsCopy = fit === "cover" || needsColour;
  const copy = animated ? null : (shared ?? (needsCopy ? await decodedCopy(original, [target]) : null));
  if (fit === "cover" && !copy) await original.verify({ animated });
  const isSmart = target.position === "attention" || target.position === "entropy";
  const resize = (kernel: keyof KernelEnum): Sharp => {
    // A copy is smoothed already.
    const image = copy && kernel !== "nearest" ? copy() : original.pipeline({ animated });
    return (needsColour ? image.pipelineColourspace("srgb") : image).resize({
      width,
      height,
      fit,
      kernel,
      // sharp looks for the subject only when it crops a still image.
      position: isSmart && (animated || fit !== "cover") ? "centre" : target.position,
      background: target.background ?? (format === "jpeg" ? "#fff" : "#fff0"),
      withoutEnlargement: fit === "contain" && scale === 1,
    });
  };
  const ways: Ways =
    format === "png" && hasFewColours(original)
      ? paletteCopies(original, resize, fit === "contain")
      : [encode(resize("lanczos3"), format, target)];
  return toSource(original, await firstLighter(original, ways, animated));
}

/** Runs a pipeline that ends in an encoder. */
export function toEncoded(original: Original, pipeline: Sharp, animated = false): Promise<Encoded> {
  return pipeline.toBuffer({ resolveWithObject: true }).catch(async (error: unknown) => {
    // sharp's errors do not say whether the file or the pipeline is at fault.
    await original.verify({ animated });
    throw error;
  });
}

export function formatOf({ info }: Encoded): string {
  return info.format === "heif" ? "avif" : info.format;
}

export function toSource(original: Original, encoded: Encoded): Source {
  const format = formatOf(encoded);
  return fromBytes(encoded.data, { filename: filenameFor(original.file, format), contentType: `image/${format}` });
}

/** The original's format when it can be written. */
export function ownFormat({ format, header }: Original): ImageFormat {
  return isImageFormat(format) ? format : header.hasAlpha ? "png" : "jpeg";
}

function webFormat(original: Original): ImageFormat {
  if (original.format !== "tiff") return ownFormat(original);
  return original.header.hasAlpha ? "png" : "jpeg";
}

function staysAnimated(original: Original, { format }: ResizeOptions): boolean {
  return original.isAnimated && canAnimate(format ?? original.format);
}

/** The first result that is no heavier than the original, or else the lightest. */
async function firstLighter(original: Original, [first, ...others]: Ways, animated: boolean): Promise<Encoded> {
  let best = await toEncoded(original, first, animated);
  for (const other of others) {
    if (best.data.length <= original.byteLength) break;
    const next = await toEncoded(original, other, animated);
    if (next.data.length < best.data.length) best = next;
  }
  return best;
}

export function filenameFor({ filename }: Named, format: string): string {
  const { name, ext } = parse(filename ?? "image");
  const extensions = format === "jpeg" ? ["jpg", "jpeg"] : format === "tiff" ? ["tif", "tiff"] : [format];
  return extensions.includes(ext.slice(1).toLowerCase()) ? name + ext : `${name}.${extensions[0]}`;
}
