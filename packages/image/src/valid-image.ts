import { checkOptions, createIssue, type IssueMessage, MESSAGE_OPTION, type Rule } from "@holdfast/core";
import { ImageError } from "./image-error.js";
import { IMAGE_CHECKS, type ImageOptions } from "./options.js";
import { Workshop } from "./workshop.js";

export interface ValidImageOptions extends ImageOptions {
  readonly message?: IssueMessage<{ readonly mimeType: string | null; readonly maxPixels: number }> | undefined;
}

/** Refuses a file that sharp cannot decode to its last pixel, so that making its thumbnails will not fail later. */
export function validImage(options: ValidImageOptions = {}): Rule<object, object> {
  checkOptions(options, { ...IMAGE_CHECKS, message: MESSAGE_OPTION }, "validImage()");
  const workshop = new Workshop(options);
  const { maxPixels } = workshop;
  const messages = {
    image_corrupt: "is damaged or incomplete",
    image_format_unsupported: "must be an image in a supported format, such as JPEG or PNG",
    image_too_many_pixels: `must not have more than ${maxPixels < 1e6 ? `${maxPixels} pixels` : `${Math.floor(maxPixels / 1e6)} megapixels`}`,
  };
  return async (file, { signal }) => {
    try {
      return await workshop.use(file, signal, (original) => original.verify());
    } catch (error) {
      if (!(error instanceof ImageError)) throw error;
      const params = { mimeType: file.mimeType, maxPixels };
      return createIssue({ code: error.code, message: messages[error.code], params }, options.message);
    }
  };
}
