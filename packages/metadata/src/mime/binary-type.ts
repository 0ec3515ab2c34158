import type { FileContent } from "@holdfast/core";
import { fileTypeFromBuffer } from "file-type";
import { BlockReader, HEAD_BYTES, unlessMalformed } from "../reading/block-reader.js";
import { commonType, isTiff } from "../reading/common-type.js";
import { compoundFileType } from "./compound-file-type.js";
import type { Hints } from "./hints.js";
import { zipType } from "./zip-type.js";

// file-type takes these on the strength of "BM" or "GIF". `commonType` has checked the whole signature.
const ALREADY_RULED_OUT = new Set(["image/bmp", "image/gif", "image/jpeg", "image/webp"]);

// One container, whose header does not say what the tracks are.
const SIBLINGS = new Map([
  ["video/mp4", ["audio/mp4", "audio/x-m4a"]],
  ["video/3gpp", ["audio/3gpp", "audio/mp4"]],
  ["video/webm", ["audio/webm"]],
  ["video/matroska", ["audio/matroska", "audio/x-matroska"]],
  ["application/ogg", ["audio/ogg", "video/ogg"]],
]);

export async function binaryType(head: Buffer, file: FileContent, hints: Hints): Promise<string | null> {
  const common = commonType(head);
  if (common) return common;
  const start = head.toString("latin1", 0, 8);
  if (start.startsWith("PK\x03\x04")) {
    // An archive that has lost its end can still be told by its first entries.
    return (
      (await unlessMalformed(() => zipType(new BlockReader(file), hints))) ?? (await sniff(head)) ?? "application/zip"
    );
  }
  if (start === "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1") return compoundFileType(new BlockReader(file), hints);
  if (start.startsWith("ID3")) return taggedAudioType(head, file);
  const type = await sniff(head);
  if (type === "image/heif") return heifType(head);
  if (type && !ALREADY_RULED_OUT.has(type)) return hints.among(...(SIBLINGS.get(type) ?? [])) ?? type;
  // Its directory may lie past the head, where file-type could not follow.
  if (isTiff(head)) return "image/tiff";
  // Readers accept a PDF whose header comes anywhere in the first kilobyte.
  return head.subarray(0, 1024).includes("%PDF-") ? hints.among("application/pdf") : null;
}

async function sniff(bytes: Buffer): Promise<string | null> {
  // It reads only memory, so a rejection can only mean malformed content.
  const found = await fileTypeFromBuffer(bytes).catch(() => undefined);
  return found?.mime.split(";")[0]?.toLowerCase() ?? null;
}

// The tag holds the cover art, so the audio may start megabytes later (ID3v2.4, section 3.1).
async function taggedAudioType(head: Buffer, file: FileContent): Promise<string | null> {
  const sizeBytes = head.subarray(6, 10);
  if (head.length < 10 || (head[3] as number) > 4 || sizeBytes.some((byte) => byte > 0x7f)) return null;
  const end = 10 + sizeBytes.reduce((size, byte) => size * 128 + byte, 0);
  const type = await sniff(await file.range(end, end + HEAD_BYTES / 16));
  return type?.startsWith("audio/") ? type : "audio/mpeg";
}

// "mif1" is any HEIF image. The compatible brands after it name the codec.
function heifType(head: Buffer): string {
  const brands = head.toString("latin1", 16, Math.min(head.readUInt32BE(0), 256));
  if (brands.includes("avif")) return "image/avif";
  return /hei[cx]/.test(brands) ? "image/heic" : "image/heif";
}
