import sharp, { type SharpOptions } from "sharp";
import type { Scalable, Size } from "./geometry.js";

// librsvg draws up to twice this, which leaves room for sharp's rounding of the scale.
export const MAX_DRAWN_SIDE = 16_383;
const MEASURED_SIDE = 1000;
const DEFAULT_DENSITY = 72;
const MAX_ATTRIBUTE_BYTES = 10_000_000;

/**
 * libxml2 refuses an attribute as long as a large embedded picture. Lifting that limit also lifts some on entities,
 * so it stays for a file that declares any.
 */
export function needsLongAttributes(svg: Buffer): boolean {
  return svg.length > MAX_ATTRIBUTE_BYTES / 2 && !svg.includes("<!ENTITY");
}

/** An SVG's size, and how large it may be drawn. */
export async function measureDrawing(
  svg: Buffer | string,
  options: SharpOptions,
  rounded: Size,
  maxPixels: number,
): Promise<Scalable> {
  const { width, height } = await exactSize(svg, options, rounded);
  const maxScale = Math.min(MAX_DRAWN_SIDE / Math.max(width, height), Math.sqrt(maxPixels / (width * height)));
  return { width, height, maxScale };
}

// The header has whole pixels, which would distort a small drawing once it is enlarged.
async function exactSize(svg: Buffer | string, options: SharpOptions, rounded: Size): Promise<Size> {
  const side = Math.max(rounded.width, rounded.height);
  if (side * 2 > MEASURED_SIDE) return rounded;
  const { width, height } = await sharp(svg, {
    ...options,
    density: (DEFAULT_DENSITY * MEASURED_SIDE) / side,
  }).metadata();
  const scale = side / Math.max(width, height);
  return { width: width * scale, height: height * scale };
}
