import { decodeWords, repairLatin1, unescapeFormName } from "./garbled-name.js";

const MAX_FILENAME_BYTES = 255;
/** Enough to fill those bytes in any escaping. Composing accents takes quadratic time, so no more is looked at. */
const MAX_READ_CHARACTERS = 2048;
const MAX_SUFFIX_CHARACTERS = 32;
// Controls, line separators, lone surrogates, and the direction overrides that disguise an extension.
const UNPRINTABLE = /[\p{Cc}\p{Surrogate}\u2028\u2029\u202A-\u202E\u2066-\u2069\uFEFF]/gu;

/** A sender's filename as it is kept: no folders or control characters, composed accents, at most 255 bytes. */
export function cleanFilename(filename: unknown): string | null {
  if (typeof filename !== "string") return null;
  const decoded = decodeWords(bounded(filename));
  const base = decoded.slice(Math.max(decoded.lastIndexOf("/"), decoded.lastIndexOf("\\")) + 1);
  const name = repairLatin1(base, false).replace(UNPRINTABLE, "").normalize("NFC").trim();
  return name === "" || name === "." || name === ".." ? null : fitFilename(name, MAX_FILENAME_BYTES);
}

/** The name that the user typed, from a multipart parser's. `isLatin1` is for those that read names so by default. */
export function parsedFilename(filename: unknown, isLatin1: boolean): string | null {
  return typeof filename === "string" ? repairLatin1(unescapeFormName(bounded(filename)), isLatin1) : null;
}

function bounded(filename: string): string {
  if (filename.length <= MAX_READ_CHARACTERS) return filename;
  const base = filename.slice(Math.max(filename.lastIndexOf("/"), filename.lastIndexOf("\\")) + 1);
  if (base.length <= MAX_READ_CHARACTERS) return base;
  const [, suffix] = splitWhole(base.slice(-MAX_SUFFIX_CHARACTERS));
  return base.slice(0, MAX_READ_CHARACTERS - suffix.length) + suffix;
}

/** Cuts a name to `maxBytes` of UTF-8, between characters, keeping its extension. */
export function fitFilename(name: string, maxBytes: number): string {
  if (Buffer.byteLength(name) <= maxBytes) return name;
  const [stem, suffix] = splitWhole(name);
  const room = new Uint8Array(Math.max(0, maxBytes - Buffer.byteLength(suffix)));
  return stem.slice(0, new TextEncoder().encodeInto(stem, room).read) + suffix;
}

/** The stem and the extension with its dot, which is empty when there is none. */
export function splitFilename(name: string): [stem: string, suffix: string] {
  const suffix = /(?<=[^/])\.[^./\s]{1,20}$/.exec(name)?.[0] ?? "";
  return [name.slice(0, name.length - suffix.length), suffix];
}

/** `splitFilename`, where the extension of a compressed file is both of its parts, as `.tar.gz`. */
function splitWhole(name: string): [stem: string, suffix: string] {
  const suffix = /(?<=[^/])\.[a-z][a-z\d]{0,7}\.(?:gz|bz2|xz|zst|lz4?|lzma|lzo|br|z)$/i.exec(name)?.[0];
  return suffix ? [name.slice(0, -suffix.length), suffix] : splitFilename(name);
}

/** Adds to a name, before the whole of its extension: `site.tar.gz` becomes `site-2.tar.gz`. */
export function withSuffix(name: string, suffix: string): string {
  const [stem, extension] = splitWhole(name);
  return `${stem}-${suffix}${extension}`;
}

/** The extension in lower case and without its dot. */
export function extensionOf(name: string | null | undefined): string | null {
  return (
    splitFilename(name ?? "")[1]
      .slice(1)
      .toLowerCase() || null
  );
}

/** The extension, if it is fit for an id: at most 10 ASCII letters and digits. */
export function safeExtensionOf(name: string | null | undefined): string | null {
  return /(?<=[^/])\.([a-z\d]{1,10})$/i.exec(name ?? "")?.[1]?.toLowerCase() ?? null;
}
