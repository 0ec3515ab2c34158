import { type BlockReader, MalformedError } from "../reading/block-reader.js";
import type { PixelSize } from "./pixel-size.js";

type Box = readonly [type: string, body: Buffer];

const IMAGE_BRAND = /avi[fs]|hei[cxms]|hev[cx]|mif1|msf1/;
const MAX_META_BYTES = 1024 * 1024;
const MAX_TOP_LEVEL_BOXES = 16;

/** The primary image of a HEIC or AVIF, cropped and turned. The file also sizes its tiles, previews and depth maps. */
export async function heifSize(reader: BlockReader): Promise<PixelSize | null> {
  const meta = await readMeta(reader);
  if (!meta) return null;
  let size: PixelSize | null = null;
  let isTurned = false;
  for (const [type, body] of primaryProperties(meta)) {
    if (type === "ispe") size ??= { width: body.readUInt32BE(4), height: body.readUInt32BE(8) };
    if (type === "clap") size = { width: fraction(body, 0), height: fraction(body, 8) };
    if (type === "irot") isTurned = body.readUInt8(0) % 2 === 1;
  }
  return size && isTurned ? { width: size.height, height: size.width } : size;
}

async function readMeta(reader: BlockReader): Promise<Box[] | null> {
  for (let offset = 0, count = 0; count < MAX_TOP_LEVEL_BOXES; count++) {
    const header = await reader.read(offset, 16);
    const length = header.readUInt32BE(0) === 1 ? Number(header.readBigUInt64BE(8)) : header.readUInt32BE(0);
    if (count === 0 && !IMAGE_BRAND.test((await reader.read(0, Math.min(length, 256))).toString("latin1"))) break;
    if (header.toString("latin1", 4, 8) === "meta") {
      return boxesIn(await reader.read(offset + 12, Math.min(length - 12, MAX_META_BYTES)));
    }
    offset += length;
  }
  return null;
}

// ISO/IEC 23008-12, 9.3: "ipco" lists all properties, and "ipma" says which belong to each item.
function primaryProperties(meta: readonly Box[]): Box[] {
  const primary = bodyOf(meta, "pitm");
  const primaryId = primary.readUIntBE(4, primary[0] === 0 ? 2 : 4);
  const itemProperties = boxesIn(bodyOf(meta, "iprp"));
  const properties = boxesIn(bodyOf(itemProperties, "ipco"));
  const map = bodyOf(itemProperties, "ipma");
  const idBytes = map[0] === 0 ? 2 : 4;
  const indexBytes = map.readUInt8(3) & 1 ? 2 : 1;
  for (let at = 8; at < map.length; ) {
    const first = at + idBytes + 1;
    const count = map.readUInt8(at + idBytes);
    if (map.readUIntBE(at, idBytes) === primaryId) {
      // The top bit only marks a property as essential.
      const indexAt = (position: number): number =>
        map.readUIntBE(first + position * indexBytes, indexBytes) % 2 ** (indexBytes * 8 - 1);
      return Array.from({ length: count }, (_, position) => properties[indexAt(position) - 1]).filter((box) => !!box);
    }
    at = first + count * indexBytes;
  }
  return [];
}

function boxesIn(bytes: Buffer): Box[] {
  const boxes: Box[] = [];
  for (let at = 0; at + 8 <= bytes.length && bytes.readUInt32BE(at) >= 8; at += bytes.readUInt32BE(at)) {
    boxes.push([bytes.toString("latin1", at + 4, at + 8), bytes.subarray(at + 8, at + bytes.readUInt32BE(at))]);
  }
  return boxes;
}

function bodyOf(boxes: readonly Box[], type: string): Buffer {
  const box = boxes.find(([name]) => name === type);
  if (!box) throw new MalformedError();
  return box[1];
}

function fraction(bytes: Buffer, offset: number): number {
  return Math.round(bytes.readUInt32BE(offset) / (bytes.readUInt32BE(offset + 4) || 1));
}
