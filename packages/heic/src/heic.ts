import {
  checkOptions,
  type Decoder,
  type Picture,
  type PictureSize,
  TIMEOUT_OPTION,
  WorkerPool,
} from "@holdfast/core/decoder";
import type { HeicTask } from "./task.js";

export interface HeicOptions {
  /** Milliseconds for one picture. 30,000 by default. */
  readonly timeout?: number | undefined;
}

const pool = new WorkerPool<HeicTask, Picture, PictureSize, PictureSize>(new URL("../dist/worker.js", import.meta.url));

/**
 * A decoder for HEIC, the format of an iPhone's photos.
 *
 * @example
 * files.extend({ process: [convertImage("jpeg", { decoders: [heic()] })] });
 */
export function heic(options: HeicOptions = {}): Decoder {
  checkOptions(options, { timeout: TIMEOUT_OPTION }, "heic()");
  return {
    isPreview: false,
    accepts: isHeic,
    decode: (path, { sizeFor, maxPixels, signal }) =>
      pool.run({ path, maxPixels }, { timeout: options.timeout, signal, answer: sizeFor }),
  };
}

function isHeic(head: Buffer): boolean {
  if (head.toString("latin1", 4, 8) !== "ftyp") return false;
  const brands = head.toString("latin1", 8, Math.min(head.readUInt32BE(0), 256));
  // AVIF shares the container and its general brand, and is sharp's to read.
  if (/avi[fs]/.test(brands)) return false;
  return /hei[cxms]|hev[cx]/.test(brands) || (brands.includes("mif1") && head.includes("hvcC"));
}
