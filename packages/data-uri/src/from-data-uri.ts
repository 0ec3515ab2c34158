import {
  checkOptions,
  createIssue,
  createSource,
  formatSize,
  InvalidSourceError,
  type IssueMessage,
  MESSAGE_OPTION,
  type Source,
} from "@holdfast/core";
import { DataUriError } from "./data-uri-error.js";
import { DATA_URI_CHECKS, type DataUriOptions, DEFAULT_MAX_SIZE, parseDataUri } from "./parse-data-uri.js";

export interface FromDataUriOptions extends DataUriOptions {
  /** Replaces the validation message. */
  readonly message?: IssueMessage<{ readonly max?: number }> | undefined;
}

/**
 * A data URI from a form. It is decoded when it is needed, and a bad one becomes a validation error.
 *
 * @example
 * files.extend({ inputs: { dataUri: fromDataUri } }); // photo.imageDataUri = canvas.toDataURL()
 */
export function fromDataUri(uri: string, options: FromDataUriOptions = {}): Source {
  checkOptions(options, { ...DATA_URI_CHECKS, message: MESSAGE_OPTION }, "fromDataUri()");
  const { filename, maxSize = DEFAULT_MAX_SIZE, message } = options;
  const open = () => {
    try {
      const parsed = parseDataUri(uri, { maxSize });
      return { body: parsed.bytes(), contentType: parsed.contentType };
    } catch (cause) {
      if (!(cause instanceof DataUriError)) throw cause;
      const issue =
        cause.code === "file_too_large"
          ? { code: cause.code, message: `must not be larger than ${formatSize(maxSize)}`, params: { max: maxSize } }
          : { code: cause.code, message: "is not a valid data URI", params: {} };
      throw new InvalidSourceError(createIssue<{ max?: number }>(issue, message), { cause });
    }
  };
  return createSource(open, { filename });
}
