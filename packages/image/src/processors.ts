import { ConfigurationError, checkOptions, type Processor, type Source } from "@holdfast/core";
import { type Encoding, IMAGE_FORMATS, type ImageFormat, isImageFormat, originalQuality } from "./encode.js";
import { geometryOf } from "./geometry.js";
import {
  ENCODING_CHECKS,
  FULL_SIZE,
  IMAGE_CHECKS,
  type ImageOptions,
  type ResizeOptions,
  resizeOptions,
} from "./options.js";
import type { Original } from "./original.js";
import { ownFormat, render } from "./render.js";
import { type Pipeline, renderPipeline } from "./render-pipeline.js";
import { resultOrSkip } from "./result-or-skip.js";
import { stripUpload } from "./strip/strip-upload.js";
import { Workshop } from "./workshop.js";

/**
 * Shrinks the original. One that already fits, in the right format, keeps its bytes.
 *
 * @example
 * files.extend({ process: [shrinkImage(2000), stripExif()] });
 */
export function shrinkImage(size: number | ResizeOptions, options: ImageOptions = {}): Processor<object, object> {
  checkOptions(options, IMAGE_CHECKS, "shrinkImage()");
  const target = resizeOptions(size, "shrinkImage()");
  return encodingProcessor(options, target, async (original) => {
    const { width, height } = geometryOf(original, target);
    const fits = original.format === "svg" || (width === original.width && height === original.height);
    return fits && (target.format ?? original.format) === original.format ? undefined : rewrite(original, target);
  });
}

/** Converts the original, and its extension. One that is in that format already keeps its bytes. */
export function convertImage(format: ImageFormat, options: Encoding & ImageOptions = {}): Processor<object, object> {
  checkOptions(options, { ...ENCODING_CHECKS, ...IMAGE_CHECKS }, "convertImage()");
  if (!isImageFormat(format)) throw new ConfigurationError(`convertImage() takes one of ${IMAGE_FORMATS.join(", ")}.`);
  return encodingProcessor(options, FULL_SIZE, async (original) =>
    original.format === format ? undefined : rewrite(original, { ...options, format }),
  );
}

/** Removes GPS and all other EXIF, XMP and IPTC data from the original. An upright image loses no quality. */
export function stripExif(options: ImageOptions = {}): Processor<object, object> {
  checkOptions(options, IMAGE_CHECKS, "stripExif()");
  const workshop = new Workshop(options);
  return (file, scope) => stripUpload(workshop, file, scope);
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
  return encodingProcessor(options, FULL_SIZE, (original) => renderPipeline(original, pipeline));
}

/** Leaves a file as it is when its picture is only a part of it: a preview, or the first of its frames or pages. */
function encodingProcessor(
  options: ImageOptions,
  target: ResizeOptions,
  work: (original: Original) => Promise<Source | undefined>,
): Processor<object, object> {
  const workshop = new Workshop(options);
  return async (file, scope) => {
    const subject = await workshop.inspect(file);
    if (subject.decoder?.isPreview) return undefined;
    const attempt = await workshop.attempt(subject, [target], scope.signal, async (original) =>
      original.frames > 1 && !original.isAnimated ? undefined : work(original),
    );
    return resultOrSkip(attempt, subject, workshop, scope);
  };
}

function rewrite(original: Original, target: ResizeOptions): Promise<Source> {
  const format = target.format ?? ownFormat(original);
  return render(original, { ...target, format, quality: target.quality ?? originalQuality(format) });
}
