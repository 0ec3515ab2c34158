import { type BlockReader, unlessMalformed } from "../reading/block-reader.js";
import { oriented, type PixelSize } from "./pixel-size.js";

const WIDTH = 256;
const HEIGHT = 257;
const ORIENTATION = 274;
const SHORT = 3;
const LONG = 4;

/** Follows the header to the first directory, which writers often put at the end. Null for BigTIFF. */
export async function tiffSize(reader: BlockReader): Promise<PixelSize | null> {
  const tags = await readTags(reader, 0);
  const [width, height] = [tags.get(WIDTH), tags.get(HEIGHT)];
  return width && height ? oriented({ width, height }, tags.get(ORIENTATION)) : null;
}

/** EXIF is a TIFF directory too. Damage to it leaves an image as it is stored. */
export function exifOrientation(reader: BlockReader, start: number): Promise<number | null> {
  return unlessMalformed(async () => {
    const prefix = (await reader.read(start, 4)).toString("latin1") === "Exif" ? 6 : 0;
    return (await readTags(reader, start + prefix)).get(ORIENTATION) ?? null;
  });
}

async function readTags(reader: BlockReader, start: number): Promise<Map<number, number>> {
  const tags = new Map<number, number>();
  const header = await reader.read(start, 8);
  const isLittleEndian = header[0] === 0x49;
  const number = (bytes: Buffer, offset: number, length: number): number =>
    isLittleEndian ? bytes.readUIntLE(offset, length) : bytes.readUIntBE(offset, length);
  if (number(header, 2, 2) !== 42) return tags;

  const directory = start + number(header, 4, 4);
  const entries = await reader.read(directory + 2, number(await reader.read(directory, 2), 0, 2) * 12);
  for (let at = 0; at < entries.length; at += 12) {
    const type = number(entries, at + 2, 2);
    if (type === SHORT || type === LONG)
      tags.set(number(entries, at, 2), number(entries, at + 8, type === SHORT ? 2 : 4));
  }
  return tags;
}
