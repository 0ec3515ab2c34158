import { type BmpHeader, damaged } from "./bmp-header.js";
import { pixelReader } from "./bmp-rows.js";

const [END_OF_ROW, END_OF_PICTURE, JUMP] = [0, 1, 2];
/** The longest code: 255 pixels of a byte each, after two bytes and before one. */
export const MAX_CODE_BYTES = 258;

/** Follows the codes of an RLE4 or RLE8 bitmap. Pixels that they pass over stay black. */
export class RunReader {
  readonly #header: BmpHeader;
  readonly #rowAt: (y: number) => Uint8Array;
  readonly #read: ReturnType<typeof pixelReader>;
  readonly #repeated = Buffer.alloc(255);
  #x = 0;
  #y = 0;

  constructor(header: BmpHeader, rowAt: (y: number) => Uint8Array) {
    this.#header = header;
    this.#rowAt = rowAt;
    this.#read = pixelReader(header);
  }

  /** Some writers leave out the last code, once every pixel is there. */
  get isDone(): boolean {
    const { width, height } = this.#header;
    return this.#y >= height || (this.#y === height - 1 && this.#x >= width);
  }

  /** Follows the code at `at`, and gives the place of the next. */
  step(codes: Buffer, at: number): number {
    const [count = 0, value = 0] = [codes[at], codes[at + 1]];
    const extra = count > 0 || value < JUMP ? 0 : value === JUMP ? 2 : Math.ceil((value * this.#header.bits) / 8);
    if (at + 2 + extra > codes.length) throw damaged("its pixels are cut short");
    if (count > 0) this.#paint(this.#repeated.fill(value, 0, count), count);
    else if (value === END_OF_ROW) [this.#x, this.#y] = [0, this.#y + 1];
    else if (value === END_OF_PICTURE) this.#y = this.#header.height;
    else if (value === JUMP)
      [this.#x, this.#y] = [this.#x + codes.readUInt8(at + 2), this.#y + codes.readUInt8(at + 3)];
    else this.#paint(codes.subarray(at + 2), value);
    return at + 2 + extra + (extra % 2);
  }

  #paint(indexes: Buffer, count: number): void {
    const room = this.#header.width - this.#x;
    if (room > 0) this.#read(indexes, Math.min(count, room), this.#rowAt(this.#y).subarray(3 * this.#x));
    this.#x += count;
  }
}
