// Writes HEIC files as cameras do, from tiles that FFmpeg encodes. heif-enc cannot write a grid, a turn or a mirror.
import { execFileSync } from "node:child_process";

export interface Pixels {
  readonly data: Buffer;
  readonly width: number;
  readonly height: number;
  readonly channels: number;
}

export interface Layout {
  /** The side of a tile. Without it, the picture is one item. */
  readonly tile?: number;
  readonly bits?: 8 | 10;
  /** x265's constant rate factor. */
  readonly crf?: number;
  /** Of the primary item, after its size. */
  readonly properties?: readonly Buffer[];
  /** Of each tile, where an iPhone repeats the colour profile. */
  readonly tileProperties?: readonly Buffer[];
  readonly exif?: Buffer;
}

interface Item {
  readonly type: string;
  readonly data: Buffer;
  readonly properties: readonly Buffer[];
}

const u16 = (...values: number[]): Buffer => Buffer.from(Uint16Array.from(values).buffer).swap16();
const u32 = (...values: number[]): Buffer => Buffer.from(Uint32Array.from(values).buffer).swap32();

function box(type: string, ...parts: (Buffer | string)[]): Buffer {
  const body = Buffer.concat(parts.map((part) => Buffer.from(part)));
  return Buffer.concat([u32(body.length + 8), Buffer.from(type), body]);
}

/** Quarter turns, anticlockwise. */
export const irot = (turns: number): Buffer => box("irot", Buffer.of(turns));
/** 0 swaps top and bottom, and 1 left and right. */
export const imir = (axis: number): Buffer => box("imir", Buffer.of(axis));
export const icc = (profile: Buffer): Buffer => box("colr", "prof", profile);
export const nclx = (primaries: number, transfer: number, matrix = 6): Buffer =>
  box("colr", "nclx", u16(primaries, transfer, matrix), Buffer.of(0x80));
const ispe = (width: number, height: number): Buffer => box("ispe", u32(0, width, height));

export function heicFile(pixels: Pixels, layout: Layout = {}): Buffer {
  const { width, height } = pixels;
  const { tile, properties = [], tileProperties = [], exif } = layout;
  const { configuration, frames } = encodeTiles(pixels, layout);
  const coded = [configuration, ispe(tile ?? width, tile ?? height), ...(tile ? tileProperties : properties)];
  const items: Item[] = frames.map((data) => ({ type: "hvc1", data, properties: coded }));
  const references: Buffer[] = [];
  if (tile) {
    const shape = Buffer.of(0, 0, Math.ceil(height / tile) - 1, Math.ceil(width / tile) - 1);
    const data = Buffer.concat([shape, u16(width, height)]);
    items.push({ type: "grid", data, properties: [ispe(width, height), ...properties] });
    references.push(box("dimg", u16(items.length, frames.length, ...frames.map((_, index) => index + 1))));
  }
  const primary = items.length;
  if (exif) {
    items.push({ type: "Exif", data: Buffer.concat([u32(0), exif]), properties: [] });
    references.push(box("cdsc", u16(items.length, 1, primary)));
  }
  const start = (offset: number): Buffer =>
    Buffer.concat([box("ftyp", "heic", u32(0), "mif1heic"), meta(items, primary, references, offset)]);
  return Buffer.concat([start(start(0).length + 8), box("mdat", ...items.map(({ data }) => data))]);
}

function meta(items: readonly Item[], primary: number, references: Buffer[], dataOffset: number): Buffer {
  const properties = [...new Set(items.flatMap((item) => item.properties))];
  let offset = dataOffset;
  const locations = items.map(({ data }, index) => {
    offset += data.length;
    return Buffer.concat([u16(index + 1, 0, 1), u32(offset - data.length, data.length)]);
  });
  const entries = items.map(({ type }, index) =>
    box("infe", u32(index + 1 === primary ? 0x2000000 : 0x2000001), u16(index + 1, 0), `${type}\0`),
  );
  const associations = items.map((item, index) => {
    const indexes = item.properties.map((property) => 0x81 + properties.indexOf(property));
    return Buffer.concat([u16(index + 1), Buffer.of(indexes.length, ...indexes)]);
  });
  return box(
    "meta",
    u32(0),
    box("hdlr", u32(0, 0), "pict", u32(0, 0, 0), "\0"),
    box("pitm", u32(0), u16(primary)),
    box("iinf", u32(0), u16(items.length), ...entries),
    box("iref", u32(0), ...references),
    box("iprp", box("ipco", ...properties), box("ipma", u32(0, items.length), ...associations)),
    box("iloc", u32(0), u16(0x4400, items.length), ...locations),
  );
}

/** Each tile is a key frame of one video. */
function encodeTiles({ data, width, height, channels }: Pixels, { tile, bits = 8, crf = 12 }: Layout) {
  const [columns, rows] = tile ? [Math.ceil(width / tile), Math.ceil(height / tile)] : [1, 1];
  const cut = tile ? `pad=${columns * tile}:${rows * tile},untile=${columns}x${rows},` : "";
  const command = `-v error -f rawvideo -pix_fmt ${channels === 4 ? "rgba" : "rgb24"} -s ${width}x${height} -i -
    -vf ${cut}scale=out_range=pc:out_color_matrix=bt601 -pix_fmt ${bits === 10 ? "yuv420p10le" : "yuv420p"}
    -color_range pc -colorspace smpte170m -c:v libx265 -preset veryfast -crf ${crf} -tag:v hvc1
    -x265-params keyint=1:info=0:log-level=none -f mp4 -movflags empty_moov -frag_size 2000000000 -`;
  const video = execFileSync("ffmpeg", command.split(/\s+/), { input: data, maxBuffer: 2 ** 30 });
  const boxAt = (type: string): Buffer => {
    const at = video.indexOf(type) - 4;
    return video.subarray(at, at + video.readUInt32BE(at));
  };
  const frames: Buffer[] = [];
  for (let units = boxAt("mdat").subarray(8); units.length > 0; units = units.subarray(units.readUInt32BE(0) + 4)) {
    const isSlice = units.readUInt8(4) >> 1 < 32;
    if (isSlice) frames.push(units.subarray(0, units.readUInt32BE(0) + 4));
  }
  return { configuration: boxAt("hvcC"), frames };
}
