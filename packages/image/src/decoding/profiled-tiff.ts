import { setImmediate as nextTurn } from "node:timers/promises";
import type { Picture } from "@holdfast/core/decoder";

const [SHORT, LONG, UNDEFINED] = [3, 4, 7];
const PROFILE_AT = 256;
const BYTES_A_TURN = 4 * 1024 * 1024;

/** sharp takes a colour profile only from a file, and an uncompressed TIFF is the one that costs nothing to read. */
export async function profiledTiff({ width, height, channels, pixels }: Picture, profile: Uint8Array): Promise<Buffer> {
  const pixelsAt = PROFILE_AT + profile.length;
  const fields = Object.values({
    width: [256, LONG, 1, width],
    height: [257, LONG, 1, height],
    bitsPerSample: [258, SHORT, 1, 8],
    isRgb: [262, SHORT, 1, 2],
    stripOffset: [273, LONG, 1, pixelsAt],
    samplesPerPixel: [277, SHORT, 1, channels],
    stripBytes: [279, LONG, 1, pixels.length],
    ...(channels === 4 && { hasStraightAlpha: [338, SHORT, 1, 2] }),
    profile: [34675, UNDEFINED, profile.length, PROFILE_AT],
  });
  const tiff = Buffer.allocUnsafe(pixelsAt + pixels.length).fill(0, 0, PROFILE_AT);
  tiff.write("II*\0\x08");
  let at = tiff.writeUInt16LE(fields.length, 8);
  for (const field of fields)
    for (const [index, value] of field.entries()) at = tiff.writeUIntLE(value, at, index < 2 ? 2 : 4);
  tiff.set(profile, PROFILE_AT);
  for (let start = 0; start < pixels.length; start += BYTES_A_TURN) {
    if (start > 0) await nextTurn();
    tiff.set(pixels.subarray(start, start + BYTES_A_TURN), pixelsAt + start);
  }
  return tiff;
}
