import type { BmpHeader } from "./bmp-header.js";

/** Writes the `count` pixels that `stored` starts with. */
export type PixelReader = (stored: Buffer, count: number, pixels: Uint8Array) => void;

const WHOLE_BYTES = [0xff, 0xff00, 0xff0000, 0xff000000];

export function channelsOf({ bits, masks }: BmpHeader): 3 | 4 {
  return bits > 8 && masks[3] ? 4 : 3;
}

export function pixelReader(header: BmpHeader): PixelReader {
  if (header.bits <= 8) return indexedReader(header);
  const places = header.masks.slice(0, channelsOf(header)).map((mask) => WHOLE_BYTES.indexOf(mask));
  return places.includes(-1) ? maskedReader(header) : byteReader(header.bits / 8, places);
}

/** For nearly every file: each channel is one of the pixel's bytes. */
function byteReader(bytes: number, places: readonly number[]): PixelReader {
  const channels = places.length;
  return (stored, count, pixels) => {
    for (const [channel, place] of places.entries())
      for (let x = 0; x < count; x++) pixels[channels * x + channel] = stored[bytes * x + place] as number;
  };
}

function indexedReader({ bits, palette }: BmpHeader): PixelReader {
  return (stored, count, pixels) => {
    for (let x = 0, bit = 0; x < count; x++, bit += bits) {
      const entry = 3 * (((stored[bit >> 3] as number) >> (8 - bits - (bit & 7))) & ((1 << bits) - 1));
      for (let channel = 0; channel < 3; channel++) pixels[3 * x + channel] = palette[entry + channel] as number;
    }
  };
}

function maskedReader(header: BmpHeader): PixelReader {
  const bytes = header.bits / 8;
  const channels = channelsOf(header);
  return (stored, count, pixels) => {
    for (const [channel, mask] of header.masks.slice(0, channels).entries()) {
      const shift = mask && 31 - Math.clz32(mask & -mask);
      const scale = mask && 255 / (mask >>> shift);
      for (let x = 0, at = 0; x < count; x++, at += bytes) {
        let value = 0;
        for (let byte = 0; byte < bytes; byte++) value |= (stored[at + byte] as number) << (8 * byte);
        pixels[channels * x + channel] = ((value & mask) >>> shift) * scale + 0.5;
      }
    }
  };
}
