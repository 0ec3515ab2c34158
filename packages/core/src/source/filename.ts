import { isUtf8 } from "node:buffer";

const MAX_FILENAME_BYTES = 255;
// Controls, line separators, lone surrogates, and the direction overrides that disguise an extension.
const UNPRINTABLE = /[\p{Cc}\p{Surrogate}\u2028\u2029\u202A-\u202E\u2066-\u2069\uFEFF]/gu;

/** A sender's filename as it is kept: no folders or control characters, composed accents, at most 255 bytes. */
export function cleanFilename(filename: unknown): string | null {
  if (typeof filename !== "string") return null;
  const base = filename.slice(Math.max(filename.lastIndexOf("/"), filename.lastIndexOf("\\")) + 1);
  const name = repairLatin1(base).replace(UNPRINTABLE, "").normalize("NFC").trim();
  return name === "" || name === "." || name === ".." ? null : fitFilename(name, MAX_FILENAME_BYTES);
}

// Multipart parsers that assume Latin-1 give one character per UTF-8 byte. Real Latin-1 text is rarely valid UTF-8,
// and when it is ("É»", "ß°"), it is one pair that decodes to a letter which fits nowhere.
function repairLatin1(name: string): string {
  if (!/[\u00C2-\u00F4][\u0080-\u00BF]/.test(name) || /[\u0100-\uFFFF]/.test(name)) return name;
  const bytes = Buffer.from(name, "latin1");
  if (!isUtf8(bytes)) return name;
  const repaired = bytes.toString();
  const hasControls = /[\u0080-\u009F]/.test(name);
  const isImplausible = /[\u0250-\u02B8\u0700-\u07FF]|[A-Za-z][\u0370-\u06FF](?![\u0370-\u06FF])/.test(repaired);
  return isImplausible && !hasControls ? name : repaired;
}

/** Cuts a name to `maxBytes` of UTF-8, between characters, keeping its extension. */
export function fitFilename(name: string, maxBytes: number): string {
  if (Buffer.byteLength(name) <= maxBytes) return name;
  const [stem, suffix] = splitFilename(name);
  const room = new Uint8Array(Math.max(0, maxBytes - Buffer.byteLength(suffix)));
  return stem.slice(0, new TextEncoder().encodeInto(stem, room).read) + suffix;
}

/** The stem and the extension with its dot, which is empty when there is none. */
export function splitFilename(name: string): [stem: string, suffix: string] {
  const suffix = /(?<=[^/])\.[^./\s]{1,20}$/.exec(name)?.[0] ?? "";
  return [name.slice(0, name.length - suffix.length), suffix];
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
