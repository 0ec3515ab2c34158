import sharp from "sharp";

/** A JPEG of soft shapes under a fine grain, which costs about as much to store and decode as a photograph does. */
export function photograph(width: number, height: number): Promise<Buffer> {
  const pixels = Buffer.alloc(width * height * 3);
  let seed = 1;
  for (let index = 0; index < pixels.length; index++) {
    const channel = index % 3;
    const x = (Math.floor(index / 3) % width) / width;
    const y = Math.floor(index / 3 / width) / height;
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    pixels[index] = 112 + 90 * Math.sin(x * (9 + 4 * channel)) * Math.cos(y * (14 - 3 * channel)) + (seed >>> 27);
  }
  return sharp(pixels, { raw: { width, height, channels: 3 } })
    .jpeg({ quality: 85 })
    .toBuffer();
}
