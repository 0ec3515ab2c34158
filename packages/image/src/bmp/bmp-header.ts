import { DecodeError } from "@holdfast/core/decoder";

/** OS/2's two kinds, and each version of Windows'. */
const HEADER_SIZES = [12, 16, 40, 52, 56, 64, 108, 124];
const FILE_HEADER_BYTES = 14;
const [PLAIN, RLE8, RLE4, MASKED, ALPHA_MASKED] = [0, 1, 2, 3, 6];
const DEPTHS: Readonly<Record<number, readonly number[]>> = {
  [PLAIN]: [1, 2, 4, 8, 16, 24, 32],
  [RLE8]: [8],
  [RLE4]: [4],
  [MASKED]: [16, 24, 32],
  [ALPHA_MASKED]: [16, 32],
};

/** Enough for the longest header and a full palette. */
export const BMP_START_BYTES = 2048;

export interface BmpHeader {
  readonly width: number;
  readonly height: number;
  readonly isTopDown: boolean;
  readonly bits: number;
  readonly isRunLength: boolean;
  /** Red, green and blue for each of 256 indexes. */
  readonly palette: Uint8Array;
  /** Red, green, blue and alpha, for 16 bits and more. */
  readonly masks: readonly number[];
  readonly pixelsAt: number;
  readonly profile: { readonly at: number; readonly length: number } | undefined;
}

export function isBmp(head: Buffer): boolean {
  return head.length >= 18 && head.toString("latin1", 0, 2) === "BM" && HEADER_SIZES.includes(head.readUInt32LE(14));
}

export function damaged(reason: string): DecodeError {
  return new DecodeError("image_corrupt", `is truncated or damaged (${reason}).`);
}

/** `start` is padded with zeros to `BMP_START_BYTES`. */
export function bmpHeader(start: Buffer): BmpHeader {
  const size = start.readUInt32LE(14);
  const field = (at: number): number => (at < FILE_HEADER_BYTES + size ? start.readUInt32LE(at) : 0);
  const [width, height, bits] =
    size === 12
      ? [start.readUInt16LE(18), start.readUInt16LE(20), start.readUInt16LE(24)]
      : [start.readInt32LE(18), start.readInt32LE(22), start.readUInt16LE(28)];
  const compression = field(30);
  if (width <= 0 || height === 0) throw damaged("it has no size");
  if (!DEPTHS[compression]?.includes(bits)) {
    const message = `is a BMP of a kind that cannot be read (${bits} bits, compression ${compression}).`;
    throw new DecodeError("image_format_unsupported", message);
  }
  // The masks follow the oldest Windows header, and are at the same place within the later ones.
  const maskCount = compression === ALPHA_MASKED ? 4 : compression === MASKED ? 3 : 0;
  const paletteAt = FILE_HEADER_BYTES + Math.max(size, maskCount && 40 + 4 * maskCount);
  const entryBytes = size === 12 ? 3 : 4;
  const colours = bits > 8 ? 0 : Math.min(field(46) || 256, 2 ** bits);
  const pixelsAt = start.readUInt32LE(10) || paletteAt + colours * entryBytes;
  if (pixelsAt < paletteAt) throw damaged("its pixels start within its header");
  const hasProfile = size === 124 && start.toString("latin1", 70, 74) === "DEBM";
  return {
    width,
    height: Math.abs(height),
    isTopDown: height < 0,
    bits,
    isRunLength: compression === RLE8 || compression === RLE4,
    palette: paletteOf(start.subarray(paletteAt, Math.min(pixelsAt, paletteAt + colours * entryBytes)), entryBytes),
    masks: masksOf(start, size, bits, maskCount),
    pixelsAt,
    profile: hasProfile ? { at: FILE_HEADER_BYTES + field(126), length: field(130) } : undefined,
  };
}

function paletteOf(entries: Buffer, entryBytes: number): Uint8Array {
  return Uint8Array.from({ length: 768 }, (_, at) => entries[Math.floor(at / 3) * entryBytes + 2 - (at % 3)] ?? 0);
}

/** As in browsers, the fourth byte is alpha only when a mask says so: older programs leave anything in it. */
function masksOf(start: Buffer, size: number, bits: number, maskCount: number): number[] {
  const statesAlpha = maskCount === 4 || (size >= 56 && size !== 64);
  const alpha = statesAlpha && (maskCount > 0 || bits === 32) ? start.readUInt32LE(66) : 0;
  if (maskCount > 0) return [start.readUInt32LE(54), start.readUInt32LE(58), start.readUInt32LE(62), alpha];
  return bits === 16 ? [0x7c00, 0x3e0, 0x1f, 0] : [0xff0000, 0xff00, 0xff, alpha];
}
