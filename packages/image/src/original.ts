import { open, readFile } from "node:fs/promises";
import type { FileInfo } from "@holdfast/core";
import sharp, { type Metadata, type Sharp } from "sharp";
import { canAnimate, isImageFormat } from "./encode.js";
import { formatName } from "./format-name.js";
import type { Size } from "./geometry.js";
import { ImageError } from "./image-error.js";
import { isWholeGif } from "./whole-gif.js";

export type Named = Pick<FileInfo, "filename" | "mimeType">;

const MAX_BUFFERED_BYTES = 32 * 1024 * 1024;
const SIGNATURE_BYTES = 64;

/** An image whose header has been read, and found within the limit. */
export class Original implements Size {
  readonly file: Named;
  readonly header: Metadata;
  /** Upright, and for one frame. */
  readonly width: number;
  readonly height: number;
  readonly format: string;
  readonly isAnimated: boolean;
  readonly #input: Buffer | string;

  private constructor(input: Buffer | string, header: Metadata, file: Named) {
    this.#input = input;
    this.file = file;
    this.header = header;
    this.format = header.format === "heif" ? (header.compression === "av1" ? "avif" : "heic") : header.format;
    this.isAnimated = canAnimate(this.format) && (header.pages ?? 1) > 1;
    // sharp cannot turn an animation.
    ({ width: this.width, height: this.height } = this.isAnimated ? header : header.autoOrient);
  }

  static async open(path: string, file: Named, maxPixels: number): Promise<Original> {
    const { input, head } = await readInput(path);
    const header = await sharp(input, { failOn: "error", limitInputPixels: false })
      .metadata()
      .catch((cause: unknown) => {
        const format = formatName(head) ?? (file.mimeType === "image/svg+xml" ? "svg" : undefined);
        throw canDecode(format) ? corrupt(file, cause) : unsupported(file, format, cause);
      });
    // From a path, an SVG could draw in the files beside it. A GIF's bytes are looked at below.
    const content = input === path && ["svg", "gif"].includes(header.format) ? await readFile(path) : input;
    if (header.format === "gif" && !isWholeGif(content as Buffer))
      throw corrupt(file, new Error("its last frame is cut short"));
    const original = new Original(content, header, file);
    const { width, height, format } = original;
    if (format === "vips" || (format === "heic" && !canDecode(format))) throw unsupported(file, format);
    const frames = original.isAnimated ? (header.pages ?? 1) : 1;
    if (width * height * frames > maxPixels) {
      const size = `${width} × ${height} pixels${frames > 1 ? ` in each of ${frames} frames` : ""}`;
      const message = `${labelOf(file)} has ${size}, over the limit of ${maxPixels}. Raise \`maxPixels\` to accept it.`;
      throw new ImageError("image_too_many_pixels", message);
    }
    return original;
  }

  /** The upright image. "error" refuses truncation, and lets pass the warnings that phones' JPEGs raise. */
  pipeline({ animated = false } = {}): Sharp {
    const options = { animated: animated && this.isAnimated, autoOrient: !this.isAnimated };
    return sharp(this.#input, { ...options, failOn: "error", limitInputPixels: false });
  }

  /** Runs a pipeline that decodes this image, and takes its failure for the file's. */
  async decode(pipeline: Sharp): Promise<{ data: Buffer; info: Size & { channels: 1 | 2 | 3 | 4 } }> {
    try {
      return await pipeline.raw().toBuffer({ resolveWithObject: true });
    } catch (cause) {
      throw corrupt(this.file, cause);
    }
  }

  /** Rejects unless every pixel of every frame can be read. */
  async verify(): Promise<void> {
    await this.decode(this.pipeline({ animated: true }).resize(16, 16, { fit: "fill" }));
  }
}

function corrupt(file: Named, cause: unknown): ImageError {
  const [reason] = (cause instanceof Error ? cause.message : String(cause)).split("\n");
  const message = `${labelOf(file)} is truncated or damaged (${reason}). Refuse such files with validImage().`;
  return new ImageError("image_corrupt", message, { cause });
}

function unsupported(file: Named, format: string | undefined, cause?: unknown): ImageError {
  const declared = file.mimeType ? ` (its type is given as ${file.mimeType})` : "";
  const message = format
    ? `${labelOf(file)} is ${format.toUpperCase()}, which the installed sharp cannot decode. ` +
      "Refuse such files with validImage(), or use a libvips that was built to read them."
    : `${labelOf(file)} is not an image that sharp can decode${declared}. Refuse such files with validImage().`;
  return new ImageError("image_format_unsupported", message, { cause });
}

function labelOf({ filename }: Named): string {
  return filename === null ? "The file" : JSON.stringify(filename);
}

function canDecode(format: string | undefined): boolean {
  // The prebuilt binaries read a HEIC's header, but have no decoder for its pixels.
  if (format === "heic") return sharp.format.heif.input.fileSuffix?.includes(".heic") ?? false;
  return isImageFormat(format) || format === "svg";
}

// libvips caches by path, and holds the file open while it does, so only a large file is read that way.
async function readInput(path: string): Promise<{ input: Buffer | string; head: Buffer }> {
  const file = await open(path);
  try {
    const { size } = await file.stat();
    const { buffer: head } = await file.read({ buffer: Buffer.alloc(SIGNATURE_BYTES), position: 0 });
    // sharp throws at once on an empty buffer, and libvips reads a path's last "[...]" as options.
    const isBuffered = size > 0 && (size <= MAX_BUFFERED_BYTES || path.endsWith("]"));
    return { input: isBuffered ? await file.readFile() : path, head };
  } finally {
    await file.close();
  }
}
