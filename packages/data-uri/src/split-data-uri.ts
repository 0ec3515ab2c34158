import { MIMEType } from "node:util";
import { malformed } from "./data-uri-error.js";

export interface DataUriParts {
  readonly mediaType: MIMEType;
  readonly isBase64: boolean;
  /** Still encoded. */
  readonly body: string;
}

const MAX_HEADER_CHARACTERS = 4096;
const BASE64_SUFFIX = /; *base64$/i;

/** The Fetch standard's "data: URL processor", with only the header put through the URL parser: the body may be huge. */
export function splitDataUri(uri: unknown): DataUriParts {
  if (typeof uri !== "string") throw malformed("is not a string");
  const comma = uri.slice(0, MAX_HEADER_CHARACTERS).indexOf(",");
  const url = comma === -1 ? null : URL.parse(uri.slice(0, comma + 1));
  if (url?.protocol !== "data:" || url.hash) {
    throw malformed(
      `does not begin with "data:" and a media type of up to ${MAX_HEADER_CHARACTERS} characters, then a comma`,
    );
  }
  const header = url.href.slice("data:".length, url.href.indexOf(",")).trim();
  const type = header.replace(BASE64_SUFFIX, "");
  return { mediaType: parseMediaType(type), isBase64: type !== header, body: uri.slice(comma + 1, endOfBody(uri)) };
}

function parseMediaType(type: string): MIMEType {
  try {
    return new MIMEType(type.startsWith(";") ? `text/plain${type}` : type);
  } catch {
    return new MIMEType("text/plain;charset=US-ASCII");
  }
}

// A URL ends at its fragment, or else before any trailing spaces and controls.
function endOfBody(uri: string): number {
  const fragment = uri.indexOf("#");
  if (fragment !== -1) return fragment;
  let end = uri.length;
  while (uri.charCodeAt(end - 1) <= 0x20) end--;
  return end;
}
