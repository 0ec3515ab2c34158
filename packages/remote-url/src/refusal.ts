import { createIssue, formatSize, InvalidSourceError } from "@holdfast/core";
import type { Settings } from "./options.js";

// None of these quotes the URL, which may hold a password or a signature.
const MESSAGES = {
  invalid_url: "must be an http or https URL",
  url_not_allowed: "must be at a public address",
  url_unreachable: "could not be downloaded: the server could not be reached",
  url_timed_out: "could not be downloaded: the server took too long",
  url_too_many_redirects: "could not be downloaded: there were too many redirects",
  url_not_found: "could not be downloaded: it was not found",
  url_bad_response: "could not be downloaded: the server did not answer with a file",
  url_truncated: "could not be downloaded: it arrived incomplete",
};

type Code = keyof typeof MESSAGES | "file_too_large";

/** The validation error for a download that failed. */
export function refusal(
  code: Code,
  { maxSize, message: own }: Settings,
  { status, cause }: { readonly status?: number; readonly cause?: unknown } = {},
): InvalidSourceError {
  const issue =
    code === "file_too_large"
      ? { code, message: `must not be larger than ${formatSize(maxSize)}`, params: { max: maxSize } }
      : { code, message: MESSAGES[code], params: status === undefined ? {} : { status } };
  return new InvalidSourceError(createIssue<{ status?: number; max?: number }>(issue, own), cause ? { cause } : {});
}
