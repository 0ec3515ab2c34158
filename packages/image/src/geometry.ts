import type { ResizeOptions } from "./options.js";

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Geometry extends Size {
  readonly fit: "fill" | "cover" | "contain";
  /** How much of the original's resolution the result needs, at most 1. */
  readonly scale: number;
}

/** The exact size of a result, worked out from the original so that it is the same from any smaller copy. */
export function geometryOf(original: Size, { width, height, fit = "inside" }: ResizeOptions): Geometry {
  const scales = [width && width / original.width, height && height / original.height].filter(
    (scale) => scale !== undefined,
  );
  const [least, most] = scales.length > 0 ? [Math.min(...scales), Math.max(...scales)] : [1, 1];
  if (width === undefined || height === undefined || fit === "inside" || fit === "outside") {
    const scale = Math.min(1, fit === "outside" ? most : least);
    return { ...scaled(original, scale), fit: "fill", scale };
  }
  if (fit === "contain") return { width, height, fit, scale: Math.min(1, least) };
  // A box too large for the image shrinks in proportion, so that a square stays square.
  return { ...scaled({ width, height }, Math.min(1, 1 / most)), fit, scale: Math.min(1, most) };
}

export function scaled({ width, height }: Size, scale: number): Size {
  return { width: Math.max(1, Math.round(width * scale)), height: Math.max(1, Math.round(height * scale)) };
}
