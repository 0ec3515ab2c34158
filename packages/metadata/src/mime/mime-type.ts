import type { Extractor, FileContent } from "@holdfast/core";
import { HEAD_BYTES } from "../reading/block-reader.js";
import { decodeText } from "../reading/decode-text.js";
import { binaryType } from "./binary-type.js";
import { extensionFor } from "./extension-table.js";
import { Hints } from "./hints.js";
import { textType } from "./text-type.js";

// Exports leave the odd NUL in text. In a file of a few bytes, one is no oddity.
const STRAY_CONTROLS = 0.01;
const MIN_DAMAGED_BYTES = 8;

/**
 * Replaces the declared `mime_type` with the one that the content shows, and gives a nameless file's id an extension.
 * The name only chooses among types that the content allows.
 *
 * @example
 * createUploader({ storages, metadata: [mimeType()] });
 */
export function mimeType(): Extractor<{ mime_type: string | null }, object> {
  return Object.assign(async (file: FileContent) => ({ mime_type: await detect(file) }), { extensionFor });
}

async function detect(file: FileContent): Promise<string | null> {
  const head = await file.head(HEAD_BYTES);
  const hints = new Hints(file);
  if (head.length === 0) return hints.extension === null ? null : hints.find((type) => type.startsWith("text/"));
  // Text comes first, because many signatures are only two or three letters: "BMI,age" is no bitmap.
  const text = decodeText(head);
  if (text !== null) return textType(text, hints);
  const type = await binaryType(head, file, hints);
  if (type) return type;
  const damaged = decodeText(head, STRAY_CONTROLS);
  return (damaged && head.length >= MIN_DAMAGED_BYTES ? textType(damaged, hints) : null) ?? "application/octet-stream";
}
