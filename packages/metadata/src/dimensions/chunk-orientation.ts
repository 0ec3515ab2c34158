import type { BlockReader } from "../reading/block-reader.js";
import { exifOrientation } from "./tiff-directory.js";

const MAX_CHUNKS = 256;
const WEBP_HAS_EXIF = 0x08;
const WEBP_IS_ANIMATED = 0x02;

/** From an eXIf chunk, which counts only before the image data. */
export async function pngOrientation(reader: BlockReader): Promise<number | null> {
  for (let offset = 8, count = 0; count < MAX_CHUNKS; count++) {
    const header = await reader.read(offset, 8);
    const type = header.toString("latin1", 4);
    if (type === "IDAT") break;
    if (type === "eXIf") return exifOrientation(reader, offset + 8);
    offset += 12 + header.readUInt32BE(0);
  }
  return null;
}

/** From an EXIF chunk, which follows the image data and is announced in the extended header. */
export async function webpOrientation(reader: BlockReader): Promise<number | null> {
  const first = await reader.read(12, 9);
  const flags = first.toString("latin1", 0, 4) === "VP8X" ? first.readUInt8(8) : 0;
  if (!(flags & WEBP_HAS_EXIF) || flags & WEBP_IS_ANIMATED) return null;
  for (let offset = 12, count = 0; count < MAX_CHUNKS; count++) {
    const header = await reader.read(offset, 8);
    if (header.toString("latin1", 0, 4) === "EXIF") return exifOrientation(reader, offset + 8);
    const length = header.readUInt32LE(4);
    offset += 8 + length + (length % 2);
  }
  return null;
}
