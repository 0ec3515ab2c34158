import { ConfigurationError, checkOptions, type Decoder, type OptionCheck } from "@holdfast/core";
import { type Encoding, IMAGE_FORMATS, type ImageFormat } from "./encode.js";

export interface ImageOptions {
  /** A larger image is refused before it is decoded. Each decoded frame counts. 268,435,456 (16384 × 16384) by default. */
  readonly maxPixels?: number | undefined;
  /** Gives this function a queue of its own, of so many images at once, in place of the one that all others share. */
  readonly concurrency?: number | undefined;
  /** For what sharp cannot open, such as `heic()`, `pdfPage()` and `videoFrame()`. The first that accepts a file reads it. */
  readonly decoders?: readonly Decoder[] | undefined;
  /** With `"skip"`, a file that gives no picture is stored as it is. `"throw"` by default. */
  readonly unsupported?: "throw" | "skip" | undefined;
}

export interface EncodeOptions extends Encoding {
  /** The original's by default, or JPEG (PNG with transparency) when browsers cannot show that. */
  readonly format?: ImageFormat | undefined;
}

export interface ResizeOptions extends EncodeOptions {
  readonly width?: number | undefined;
  readonly height?: number | undefined;
  /** As in sharp, but `"inside"` by default. */
  readonly fit?: "inside" | "outside" | "cover" | "contain" | "fill" | undefined;
  /** What `"cover"` keeps and where `"contain"` puts it: `"top"`, `"right bottom"`, `"attention"` and so on. */
  readonly position?: string | undefined;
}

type Checks = Readonly<Record<string, OptionCheck>>;

export const isCount = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) >= 1;
export const COUNT: OptionCheck = ["a whole number from 1", isCount];

const oneOf = (choices: readonly string[]): OptionCheck => [
  `one of ${choices.join(", ")}`,
  (value) => choices.includes(value as string),
];

const isDecoder = (value: Partial<Decoder> | null): boolean =>
  typeof value?.accepts === "function" && typeof value.decode === "function";

export const IMAGE_CHECKS: Checks = {
  maxPixels: COUNT,
  concurrency: COUNT,
  decoders: ["an array of decoders, such as [heic()]", (value) => Array.isArray(value) && value.every(isDecoder)],
  unsupported: oneOf(["throw", "skip"]),
};
export const ENCODING_CHECKS: Checks = {
  quality: ["a whole number from 1 to 100", (value) => isCount(value) && value <= 100],
  background: ['a colour such as "#fff"', (value) => typeof value === "string"],
};
export const FORMAT = oneOf(IMAGE_FORMATS);
export const FIT = oneOf(["inside", "outside", "cover", "contain", "fill"]);

const RESIZE_CHECKS: Checks = {
  width: COUNT,
  height: COUNT,
  fit: FIT,
  position: oneOf([
    "centre",
    "center",
    "top",
    "right top",
    "right",
    "right bottom",
    "bottom",
    "left bottom",
    "left",
    "left top",
    "entropy",
    "attention",
  ]),
  format: FORMAT,
  ...ENCODING_CHECKS,
};

/** The target that needs every pixel. */
export const FULL_SIZE: ResizeOptions = {};

/** A number is the longest side. */
export function resizeOptions(size: number | ResizeOptions, owner: string): ResizeOptions {
  if (isCount(size)) return { width: size, height: size };
  if (typeof size !== "object" || size === null || Array.isArray(size)) {
    throw new ConfigurationError(`The size of ${owner} must be a whole number of pixels, or { width, height }.`);
  }
  checkOptions(size, RESIZE_CHECKS, owner);
  return size;
}
