import { malformed, tooLarge } from "./data-uri-error.js";
import type { DataUriParts } from "./split-data-uri.js";

const PERCENT = 0x25;
// Base64 with every character escaped takes four characters a byte. The rest is room for line breaks.
const MAX_CHARACTERS_PER_BYTE = 5;
const HEX = Int8Array.from({ length: 256 }, (_, byte) =>
  "0123456789abcdef".indexOf(String.fromCharCode(byte).toLowerCase()),
);

/** The content. Its exact size is worked out, and checked, before it is decoded. */
export function decodeBody({ body, isBase64 }: DataUriParts, maxSize: number): Buffer {
  if (body.length > maxSize * MAX_CHARACTERS_PER_BYTE + 1024) throw tooLarge(maxSize);
  return isBase64 ? decodeBase64(body, maxSize) : decodeRaw(body, maxSize);
}

function decodeRaw(body: string, maxSize: number): Buffer {
  const text = withoutBreaks(body);
  if (Buffer.byteLength(text) - 2 * countEscapes(text) > maxSize) throw tooLarge(maxSize);
  return percentDecode(text);
}

// The Infra standard's "forgiving-base64 decode". Buffer alone would skip any character that it does not know.
function decodeBase64(body: string, maxSize: number): Buffer {
  const unescaped = body.includes("%") ? percentDecode(withoutBreaks(body)).toString("latin1") : body;
  const padded = unescaped.replace(/[\t\n\f\r ]+/g, "");
  const padding = padded.length % 4 !== 0 ? 0 : padded.endsWith("==") ? 2 : padded.endsWith("=") ? 1 : 0;
  const digits = padded.slice(0, padded.length - padding);
  if (Math.floor((digits.length * 3) / 4) > maxSize) throw tooLarge(maxSize);
  if (digits.length % 4 === 1 || /[^A-Za-z\d+/]/.test(digits))
    throw malformed("is marked as base64, but its content is not");
  return Buffer.from(digits, "base64");
}

// The URL parser drops these wherever they are.
function withoutBreaks(text: string): string {
  return text.replace(/[\t\n\r]+/g, "");
}

function countEscapes(text: string): number {
  let count = 0;
  for (let at = text.indexOf("%"); at !== -1; at = text.indexOf("%", at + 1)) {
    if (hexPair(text.charCodeAt(at + 1), text.charCodeAt(at + 2)) >= 0) count++;
  }
  return count;
}

function percentDecode(text: string): Buffer {
  const bytes = Buffer.from(text);
  let written = bytes.indexOf(PERCENT);
  if (written === -1) return bytes;
  for (let at = written; at < bytes.length; at++) {
    const escaped = bytes[at] === PERCENT ? hexPair(bytes[at + 1] ?? 0, bytes[at + 2] ?? 0) : -1;
    bytes[written++] = escaped >= 0 ? escaped : (bytes[at] as number);
    if (escaped >= 0) at += 2;
  }
  return bytes.subarray(0, written);
}

/** Negative unless both are hex digits. */
function hexPair(high: number, low: number): number {
  return ((HEX[high] ?? -1) << 4) | (HEX[low] ?? -1);
}
