import { checkOptions, createIssue, type IssueMessage, MESSAGE_OPTION, type Rule } from "@holdfast/core";
import { formatName } from "./format-name.js";
import { missingDecoder } from "./image-error.js";
import { IMAGE_CHECKS, type ImageOptions } from "./options.js";
import { SAMPLE } from "./original.js";
import { describePixels } from "./pixel-limit.js";
import { Workshop } from "./workshop.js";

export interface ValidImageOptions extends ImageOptions {
  readonly message?:
    | IssueMessage<{ readonly mimeType: string | null; readonly maxPixels: number; readonly maxFrames?: number }>
    | undefined;
}

/** Refuses a file that cannot be decoded to its last pixel, so that making its thumbnails will not fail later. */
export function validImage(options: ValidImageOptions = {}): Rule<object, object> {
  checkOptions(options, { ...IMAGE_CHECKS, message: MESSAGE_OPTION }, "validImage()");
  const workshop = new Workshop(options);
  const { maxPixels } = workshop;
  const messages = {
    image_corrupt: "is damaged or incomplete",
    image_format_unsupported: "must be an image in a supported format, such as JPEG or PNG",
    image_too_many_pixels: `must not have more than ${describePixels(maxPixels)}`,
    password_protected: "must not be protected by a password",
    page_not_found: "has too few pages",
    decoder_timeout: "takes too long to read",
  };
  return async (file, { signal }) => {
    const params = { mimeType: file.mimeType, maxPixels };
    const subject = await workshop.inspect(file);
    // Such a file is stored with or without its preview.
    if (workshop.skips && subject.decoder?.isPreview) return undefined;
    const attempt = await workshop.attempt(subject, [SAMPLE], signal, async (original) => {
      const { isAnimated, frames, maxFrames, width, height } = original;
      if (!isAnimated || frames <= maxFrames) return original.verify({ animated: true });
      const message = `must not have more than ${maxFrames} ${maxFrames === 1 ? "frame" : "frames"} of ${width} × ${height} pixels`;
      return createIssue({ code: "image_too_many_pixels", message, params: { ...params, maxFrames } }, options.message);
    });
    if (attempt.state === "done") return attempt.result;
    if (workshop.skips && attempt.state !== "failed") return undefined;
    const { code } = attempt.error;
    const missing = attempt.state === "unsupported" ? missingDecoder(file, formatName(subject.head)) : undefined;
    const message = messages[code] + (missing ? ` (${missing.name} needs ${missing.package})` : "");
    return createIssue({ code, message, params }, options.message);
  };
}
