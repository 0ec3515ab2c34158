import {
  ConfigurationError,
  checkOptions,
  fromBytes,
  type ProcessedFile,
  type Processor,
  type Source,
} from "@holdfast/core";
import { type Encoding, IMAGE_FORMATS, type ImageFormat, isImageFormat } from "./encode.js";
import { geometryOf } from "./geometry.js";
import { ENCODING_CHECKS, IMAGE_CHECKS, type ImageOptions, type ResizeOptions, resizeOptions } from "./options.js";
import type { Original } from "./original.js";
import { ownFormat, type Pipeline, render, renderPipeline } from "./render.js";
import { stripJpeg } from "./strip-jpeg.js";
import { Workshop } from "./workshop.js";

// Higher than a thumbnail's, since every later copy is made from the result.
const ORIGINAL_QUALITY = 90;

/**
 * Shrinks the original. One that already fits, in the right format, keeps its bytes.
 *
 * @example
 * files.extend({ process: [shrinkImage(2000), stripExif()] });
 */
export function shrinkImage(size: number | ResizeOptions, options: ImageOptions = {}): Processor<object, object> {
  checkOptions(options, IMAGE_CHECKS, "shrinkImage()");
  const target = resizeOptions(size, "shrinkImage()");
  return imageProcessor(options, async (original) => {
    const { width, height } = geometryOf(original, target);
    const fits = original.format === "svg" || (width === original.width && height === original.height);
    return fits && (target.format ?? original.format) === original.format ? undefined : rewrite(original, target);
  });
}

/** Converts the original, and its extension. One that is in that format already keeps its bytes. */
export function convertImage(format: ImageFormat, options: Encoding & ImageOptions = {}): Processor<object, object> {
  checkOptions(options, { ...ENCODING_CHECKS, ...IMAGE_CHECKS }, "convertImage()");
  if (!isImageFormat(format)) throw new ConfigurationError(`convertImage() takes one of ${IMAGE_FORMATS.join(", ")}.`);
  return imageProcessor(options, async (original) =>
    original.format === format ? undefined : rewrite(original, { ...options, format }),
  );
}

/** Removes GPS and all other EXIF, XMP and IPTC data from the original. An upright JPEG loses no quality. */
export function stripExif(options: ImageOptions = {}): Processor<object, object> {
  checkOptions(options, IMAGE_CHECKS, "stripExif()");
  return imageProcessor(options, async (original, file) => {
    const { exif, xmp, iptc, comments, orientation = 1 } = original.header;
    if (original.format === "jpeg") {
      const stripped = orientation === 1 && stripJpeg(await file.bytes());
      return stripped ? fromBytes(stripped, { contentType: "image/jpeg" }) : rewrite(original, {});
    }
    // A TIFF's tags are its structure, so sharp does not report them as EXIF.
    return exif || xmp || iptc || comments || original.format === "tiff" ? rewrite(original, {}) : undefined;
  });
}

/**
 * Replaces the original with the result of any sharp pipeline.
 *
 * @example
 * transformImage((image) => image.greyscale());
 */
export function transformImage(pipeline: Pipeline, options: ImageOptions = {}): Processor<object, object> {
  checkOptions(options, IMAGE_CHECKS, "transformImage()");
  if (typeof pipeline !== "function")
    throw new ConfigurationError("transformImage() takes a function of a sharp instance.");
  return imageProcessor(options, (original) => renderPipeline(original, pipeline));
}

function imageProcessor(
  options: ImageOptions,
  work: (original: Original, file: ProcessedFile) => Promise<Source | undefined>,
): Processor<object, object> {
  const workshop = new Workshop(options);
  return (file, { signal }) => workshop.use(file, signal, (original) => work(original, file));
}

function rewrite(original: Original, target: ResizeOptions): Promise<Source> {
  const format = target.format ?? ownFormat(original);
  // AVIF's scale is its own: 65 looks like JPEG's 90.
  return render(original, {
    ...target,
    format,
    quality: target.quality ?? (format === "avif" ? 65 : ORIGINAL_QUALITY),
  });
}
