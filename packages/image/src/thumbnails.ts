import { ConfigurationError, checkOptions, type Deriver, type Source } from "@holdfast/core";
import {
  ENCODING_CHECKS,
  type EncodeOptions,
  FORMAT,
  FULL_SIZE,
  IMAGE_CHECKS,
  type ImageOptions,
  type ResizeOptions,
  resizeOptions,
} from "./options.js";
import { decodedCopy, render } from "./render.js";
import { type Pipeline, renderPipeline } from "./render-pipeline.js";
import { resultOrSkip } from "./result-or-skip.js";
import { Workshop } from "./workshop.js";

/** The longest side in pixels, a box and a format, or any sharp pipeline. */
export type Thumbnail = number | ResizeOptions | Pipeline;

/**
 * Derivatives that are upright, sRGB, free of EXIF and, but for an SVG or a page, never enlarged, from one decoding of the original.
 * `format`, `quality` and `background` in `options` are defaults for all of them.
 *
 * @example
 * thumbnails({ large: 800, square: { width: 200, height: 200, fit: "cover", format: "webp" } });
 */
export function thumbnails<Name extends string>(
  sizes: Readonly<Record<Name, Thumbnail>>,
  options: EncodeOptions & ImageOptions = {},
): Deriver<Record<Name, Source>, object, object> {
  checkOptions(options, { format: FORMAT, ...ENCODING_CHECKS, ...IMAGE_CHECKS }, "thumbnails()");
  if (typeof sizes !== "object" || Array.isArray(sizes) || Object.keys(sizes ?? {}).length === 0) {
    throw new ConfigurationError("thumbnails() takes sizes by name, such as { large: 800, small: 300 }.");
  }
  const plans = Object.entries<Thumbnail>(sizes).map(([name, size]): [string, ResizeOptions | Pipeline] => [
    name,
    typeof size === "function" ? size : { ...options, ...resizeOptions(size, `the thumbnail "${name}"`) },
  ]);
  const targets = plans.flatMap(([, plan]) => (typeof plan === "function" ? [] : [plan]));
  const wanted = targets.length < plans.length ? [...targets, FULL_SIZE] : targets;
  const workshop = new Workshop(options);

  return async (file, scope) => {
    const { signal } = scope;
    const subject = await workshop.inspect(file);
    const attempt = await workshop.attempt(subject, wanted, signal, async (original) => {
      const copy = targets.length > 1 ? await decodedCopy(original, targets) : null;
      const made: [string, Source][] = [];
      for (const [name, plan] of plans) {
        signal?.throwIfAborted();
        made.push([
          name,
          await (typeof plan === "function" ? renderPipeline(original, plan) : render(original, plan, copy)),
        ]);
      }
      return Object.fromEntries(made) as Record<Name, Source>;
    });
    return resultOrSkip(attempt, subject, workshop, scope);
  };
}
