import { checkOptions, HttpError, InvalidSourceError, type Source, type UploadedFile } from "@holdfast/core";
import { IMAGE_FORMATS, isImageFormat } from "./encode.js";
import {
  COUNT,
  ENCODING_CHECKS,
  type EncodeOptions,
  FIT,
  FORMAT,
  IMAGE_CHECKS,
  type ImageOptions,
  type ResizeOptions,
} from "./options.js";
import { render } from "./render.js";
import { Workshop } from "./workshop.js";

export interface ResizeDerivationOptions extends EncodeOptions, ImageOptions {
  /** How the image meets a width and a height. `"inside"` by default. */
  readonly fit?: ResizeOptions["fit"];
  /** The largest width or height that may be asked for. 8192 by default. */
  readonly maxSide?: number | undefined;
}

/**
 * A derivation for `derivationHandler`. Its arguments are a width, then optionally a height and a format:
 * `[800]`, `[800, 600]`, `[800, "webp"]` or `[800, 600, "webp"]`.
 */
export function resizeDerivation(
  options: ResizeDerivationOptions = {},
): (
  file: UploadedFile,
  args: readonly string[],
  options?: { readonly signal?: AbortSignal | undefined },
) => Promise<Source> {
  const checks = { fit: FIT, maxSide: COUNT, format: FORMAT, ...ENCODING_CHECKS, ...IMAGE_CHECKS };
  checkOptions(options, checks, "resizeDerivation()");
  const workshop = new Workshop(options);
  return async (file, args, { signal } = {}) => {
    const target = { ...options, ...parseArguments(args, options.maxSide ?? 8192) };
    const { filename, mimeType } = file;
    const resize = async (path: string): Promise<Source> => {
      const subject = await workshop.inspect({ filename, mimeType, path: async () => path });
      const attempt = await workshop.attempt(subject, [target], signal, (original) => render(original, target));
      if (attempt.state === "done") return attempt.result;
      const { error } = attempt;
      // A busy server may manage the next time, so that is no answer to give for good.
      if (error.code === "decoder_timeout" || !(workshop.skips || subject.decoder?.isPreview)) throw error;
      throw new HttpError(404, "no_preview", `The file has no preview (${error.code}).`, { cause: error });
    };
    return file.download(resize, { signal });
  };
}

function parseArguments(args: readonly string[], maxSide: number): ResizeOptions {
  const last = args.at(-1) === "jpg" ? "jpeg" : args.at(-1);
  const format = isImageFormat(last) ? last : undefined;
  const [width, height = "", ...extra] = format ? args.slice(0, -1) : args;
  const isSide = (side = ""): boolean => /^[1-9]\d*$/.test(side) && Number(side) <= maxSide;
  if (!isSide(width) || (height !== "" && !isSide(height)) || extra.length > 0) {
    throw new InvalidSourceError({
      code: "invalid_derivation_arguments",
      message: `can only be resized by a width from 1 to ${maxSide}, then optionally a height and one of ${IMAGE_FORMATS.join(", ")}`,
      params: { maxSide },
    });
  }
  return { width: Number(width), height: height === "" ? undefined : Number(height), ...(format && { format }) };
}
