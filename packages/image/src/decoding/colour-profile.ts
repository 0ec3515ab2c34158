import type { ColourCodes, Picture } from "@holdfast/core/decoder";

type Colorants = readonly [red: readonly number[], green: readonly number[], blue: readonly number[]];

const D50 = [0.9642, 1, 0.8249];
// biome-ignore format: a colorant a column.
const BT709: Colorants = [[0.4361, 0.2225, 0.0139], [0.3851, 0.7169, 0.0971], [0.1431, 0.0606, 0.7141]];
// biome-ignore format: as above.
const BT2020: Colorants = [[0.6735, 0.279, -0.0019], [0.1657, 0.6753, 0.03], [0.125, 0.0456, 0.7968]];
// biome-ignore format: as above.
const P3: Colorants = [[0.5151, 0.2412, -0.0011], [0.292, 0.6922, 0.0419], [0.1571, 0.0666, 0.7841]];

/** XYZ under D50, by the codes of ITU-T H.273, table 2. Viewers show the others, all near BT.709, as sRGB. */
const WIDE_PRIMARIES: Readonly<Record<number, Colorants>> = { 9: BT2020, 11: P3, 12: P3 };

/** From a signal to light, with white at 1, by the codes of table 3. Viewers take the others for sRGB's curve. */
const CURVES: Readonly<Record<number, (signal: number) => number>> = {
  8: (signal) => signal,
  16: (signal) => rollOff(perceptualQuantizer(signal) / 203),
  18: (signal) => rollOff((hybridLogGamma(signal) / hybridLogGamma(0.75)) ** 1.2),
};

/** The ICC profile that takes a picture to sRGB, unless it is there already. */
export function profileOf({ colours }: Picture): Uint8Array | undefined {
  if (!colours) return undefined;
  if ("primaries" in colours) return profileFor(colours);
  // A grey picture's profile does not fit the RGB that it was decoded to.
  return String.fromCharCode(...colours.subarray(16, 20)) === "RGB " ? colours : undefined;
}

/** A matrix profile, as in ICC.1:2001-04, section 6.3.1.2. */
function profileFor({ primaries, transfer }: ColourCodes): Buffer | undefined {
  if (!WIDE_PRIMARIES[primaries] && !CURVES[transfer]) return undefined;
  const [red, green, blue] = WIDE_PRIMARIES[primaries] ?? BT709;
  const curve = curveTag(CURVES[transfer] ?? srgb);
  const colorants = { wtpt: xyzTag(D50), rXYZ: xyzTag(red), gXYZ: xyzTag(green), bXYZ: xyzTag(blue) };
  const tags = Object.entries({ ...colorants, rTRC: curve, gTRC: curve, bTRC: curve });
  const start = Buffer.alloc(132 + 12 * tags.length);
  let offset = start.length;
  for (const [index, [name, tag]] of tags.entries()) {
    start.write(name, 132 + 12 * index);
    start.writeUInt32BE(offset, 136 + 12 * index);
    start.writeUInt32BE(tag.length, 140 + 12 * index);
    offset += tag.length;
  }
  start.writeUInt32BE(offset, 0);
  start.write("\x02\x40\0\0mntrRGB XYZ ", 8);
  start.write("acsp", 36);
  xyzTag(D50).copy(start, 68, 8);
  start.writeUInt32BE(tags.length, 128);
  return Buffer.concat([start, ...tags.map(([, tag]) => tag)]);
}

function xyzTag(values: readonly number[]): Buffer {
  const numbers = Int32Array.from(values, (value) => Math.round(value * 0x10000));
  return Buffer.concat([Buffer.from("XYZ \0\0\0\0"), Buffer.from(numbers.buffer).swap32()]);
}

function curveTag(curve: (signal: number) => number): Buffer {
  const points = Uint16Array.from({ length: 256 }, (_, index) => Math.round(curve(index / 255) * 0xffff));
  return Buffer.concat([Buffer.from("curv\0\0\0\0\0\0\x01\0"), Buffer.from(points.buffer).swap16()]);
}

function srgb(signal: number): number {
  return signal <= 0.04045 ? signal / 12.92 : ((signal + 0.055) / 1.055) ** 2.4;
}

/** In cd/m², of which ITU-R BT.2408 takes 203 for white. */
function perceptualQuantizer(signal: number): number {
  const root = signal ** (1 / 78.84375);
  return 10_000 * (Math.max(root - 0.8359375, 0) / (18.8515625 - 18.6875 * root)) ** (1 / 0.1593017578125);
}

function hybridLogGamma(signal: number): number {
  return signal <= 0.5 ? signal ** 2 / 3 : (Math.exp((signal - 0.55991073) / 0.17883277) + 0.28466892) / 12;
}

/** Keeps the darker half as it is, and presses all that is brighter into the rest. */
function rollOff(light: number): number {
  return light <= 0.5 ? light : 1 - 0.25 / light;
}
