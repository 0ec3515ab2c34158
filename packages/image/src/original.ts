import { readFile } from "node:fs/promises";
import sharp, { type Metadata, type Sharp, type SharpOptions } from "sharp";
import { measureDrawing, needsLongAttributes } from "./drawing.js";
import { canAnimate, isImageFormat } from "./encode.js";
import { formatName } from "./format-name.js";
import { countFrames } from "./frames.js";
import { geometryOf, type Scalable, type Size } from "./geometry.js";
import { type Named, unreadable, unsupported } from "./image-error.js";
import { checkPixels } from "./pixel-limit.js";
import { readInput } from "./read-input.js";
import { isLosslessJpeg } from "./structure/jpeg-segments.js";
import { finishJpeg } from "./unfinished-jpeg.js";

// "error" refuses truncation, and lets pass the warnings that phones' JPEGs raise.
const READING = { failOn: "error", limitInputPixels: false } as const;
export const SAMPLE = { width: 16, height: 16 };

interface Facts extends Scalable {
  readonly file: Named;
  readonly header: Metadata;
  readonly format: string;
  readonly frames: number;
  readonly isAnimated: boolean;
  readonly lacksEnd: boolean;
  readonly isLossless: boolean;
  readonly byteLength: number;
  readonly maxPixels: number;
}

/** An image whose header has been read, and one frame of which is within the limit. */
export class Original implements Scalable {
  readonly file: Named;
  readonly header: Metadata;
  readonly format: string;
  /** Upright, and for one frame. */
  readonly width: number;
  readonly height: number;
  readonly maxScale: number;
  /** Frames or pages, whether or not sharp can read them all. */
  readonly frames: number;
  /** Whether sharp reads and writes it as an animation. */
  readonly isAnimated: boolean;
  /** Whether it is a JPEG that has every pixel, but no end marker. */
  readonly lacksEnd: boolean;
  readonly byteLength: number;
  readonly #isLossless: boolean;
  readonly #maxPixels: number;
  readonly #content: Buffer | string;
  readonly #reading: SharpOptions;

  private constructor(content: Buffer | string, reading: SharpOptions, facts: Facts) {
    this.#content = content;
    this.#reading = reading;
    ({ file: this.file, header: this.header, format: this.format, byteLength: this.byteLength } = facts);
    ({ width: this.width, height: this.height, maxScale: this.maxScale, maxPixels: this.#maxPixels } = facts);
    ({ frames: this.frames, isAnimated: this.isAnimated } = facts);
    ({ lacksEnd: this.lacksEnd, isLossless: this.#isLossless } = facts);
  }

  static async open(path: string, file: Named, maxPixels: number): Promise<Original> {
    const input = await readInput(path);
    const { start, lacksEnd, byteLength } = input;
    const named = formatName(start);
    const reading = { ...READING, unlimited: named === "svg" && needsLongAttributes(start) };
    const header = await sharp(input.content, reading)
      .metadata()
      .catch((cause: unknown) => {
        throw canDecode(named) ? unreadable(file, cause) : unsupported(file, named, cause);
      });
    const format = header.format === "heif" ? (header.compression === "av1" ? "avif" : "heic") : header.format;
    if (format === "vips" || (format === "heic" && !canDecode(format))) throw unsupported(file, format);
    const isAnimated = canAnimate(format) && (header.pages ?? 1) > 1;
    // An animation is taken as stored, as Chromium shows it: it ignores a WebP's orientation tag.
    const { width, height } = isAnimated ? header : header.autoOrient;
    checkPixels(file, { width, height }, 1, maxPixels);
    // A zipped SVG is known for one only now.
    const stored = format === "svg" && input.content === path ? await readFile(path) : input.content;
    try {
      const frames = countFrames(input, header);
      const content = lacksEnd ? await finishJpeg(start) : stored;
      const size =
        format === "svg" ? await measureDrawing(content, reading, header, maxPixels) : { width, height, maxScale: 1 };
      const isLossless = format === "jpeg" && isLosslessJpeg(start);
      const facts = { file, header, format, frames, isAnimated, lacksEnd, isLossless, byteLength, maxPixels };
      return new Original(content, reading, { ...facts, ...size });
    } catch (cause) {
      throw unreadable(file, cause);
    }
  }

  /** A decoder's picture. `facts` has the file's own size, from which results are sized, whatever the picture's. */
  static async decoded(
    content: Buffer,
    options: SharpOptions,
    facts: Pick<Facts, "file" | "maxPixels" | keyof Scalable>,
  ): Promise<Original> {
    const reading = { ...READING, ...options };
    const header = await sharp(content, reading).metadata();
    const still = { frames: 1, isAnimated: false, lacksEnd: false, isLossless: false };
    return new Original(content, reading, {
      ...facts,
      ...still,
      header,
      format: "decoded",
      byteLength: content.length,
    });
  }

  /** How many frames of its size may be decoded at once. */
  get maxFrames(): number {
    return Math.floor(this.#maxPixels / (this.width * this.height));
  }

  get isGrey(): boolean {
    return this.header.space === "b-w" || this.header.space === "grey16";
  }

  /** The upright image: its first frame, or with `animated` all of them, which must then be within the limit. */
  pipeline({ animated = false, ignoreIcc = false } = {}): Sharp {
    const options = { animated: animated && this.isAnimated, autoOrient: !this.isAnimated, ignoreIcc };
    if (options.animated) checkPixels(this.file, this, this.frames, this.#maxPixels);
    const pipeline = sharp(this.#content, { ...this.#reading, ...options });
    // libjpeg cannot shrink a lossless JPEG on load, and gives a corner of it. Naming a colour space stops sharp asking.
    return this.#isLossless ? pipeline.pipelineColourspace(this.header.space) : pipeline;
  }

  /** Some frames of an animation, all of whose frames together must be within the limit. */
  frameRange(first: number, count: number): Sharp {
    checkPixels(this.file, this, this.frames, this.#maxPixels);
    return sharp(this.#content, { ...this.#reading, page: first, pages: count });
  }

  /** Runs a pipeline that decodes this image, and takes its failure for the file's. */
  async decode(pipeline: Sharp): Promise<{ data: Buffer; info: Size & { channels: 1 | 2 | 3 | 4 } }> {
    try {
      return await pipeline.raw().toBuffer({ resolveWithObject: true });
    } catch (cause) {
      throw unreadable(this.file, cause);
    }
  }

  /** Rejects unless every pixel can be read: of the first frame, or with `animated` of them all. */
  async verify({ animated = false } = {}): Promise<void> {
    const { width, height } = this.format === "svg" ? geometryOf(this, SAMPLE) : SAMPLE;
    // The colours are thrown away, and preparing a profile can take longer than decoding.
    await this.decode(this.pipeline({ animated, ignoreIcc: true }).resize(width, height, { fit: "fill" }));
  }
}

function canDecode(format: string | undefined): boolean {
  // The prebuilt binaries read a HEIC's header, but have no decoder for its pixels.
  if (format === "heic") return sharp.format.heif.input.fileSuffix?.includes(".heic") ?? false;
  return isImageFormat(format) || format === "svg";
}
