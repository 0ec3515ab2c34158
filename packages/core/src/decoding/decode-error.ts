import { brand } from "../copies/brand.js";
import { HoldfastError } from "../errors/holdfast-error.js";

export type DecodeErrorCode =
  | "image_corrupt"
  | "image_format_unsupported"
  | "image_too_many_pixels"
  | "password_protected"
  | "page_not_found"
  | "decoder_timeout";

/**
 * A decoder could make no picture of a file. A decoder words the message to follow the file's name, which is put in
 * front before the app sees it.
 *
 * @example
 * throw new DecodeError("password_protected", "is protected by a password.");
 */
export class DecodeError extends HoldfastError {
  static {
    brand(this, "DecodeError");
  }

  declare readonly code: DecodeErrorCode;

  constructor(code: DecodeErrorCode, message: string, options?: ErrorOptions) {
    super(code, message, options);
  }
}
