import { chunksOf, type PutBody, type PutOptions } from "@holdfast/core/storage";

const FIRST_BUFFER_BYTES = 64 * 1024;

/** Cuts a body into parts of one size, which R2 insists on. Parts are whole buffers, so that a request can be retried. */
export class PartReader {
  readonly #chunks: AsyncGenerator<Uint8Array, void>;
  readonly #partSize: number;
  /** Bytes in one piece are sliced. A stream's chunks are copied, into buffers that are used again. */
  readonly #slices: boolean;
  readonly #spare: Uint8Array[] = [];
  #expected: number;
  #rest: Uint8Array = new Uint8Array();
  #ended = false;

  constructor(body: PutBody, partSize: number, options: Pick<PutOptions, "size" | "signal">) {
    this.#chunks = chunksOf(body, options);
    this.#partSize = partSize;
    this.#slices = body instanceof Uint8Array;
    this.#expected = Math.min(options.size ?? FIRST_BUFFER_BYTES, partSize);
  }

  /** True once the last part has been read, and so the body's size has been checked. */
  get ended(): boolean {
    return this.#ended;
  }

  async read(): Promise<Uint8Array> {
    await this.#refill();
    if (this.#slices) return this.#take(this.#partSize);
    let buffer = this.#spare.pop() ?? Buffer.allocUnsafe(this.#expected);
    let filled = 0;
    while (filled < this.#partSize && !this.#ended) {
      const piece = await this.#take(this.#partSize - filled);
      if (filled + piece.length > buffer.length) buffer = this.#grow(buffer, filled + piece.length);
      buffer.set(piece, filled);
      filled += piece.length;
    }
    this.#expected = this.#partSize;
    return filled === buffer.length ? buffer : buffer.subarray(0, filled);
  }

  /** Takes back a part that has been sent. */
  recycle(part: Uint8Array): void {
    if (!this.#slices && !this.#ended) this.#spare.push(part);
  }

  async close(): Promise<void> {
    await this.#chunks.return();
  }

  async #take(most: number): Promise<Uint8Array> {
    const piece = this.#rest.subarray(0, most);
    this.#rest = this.#rest.subarray(most);
    await this.#refill();
    return piece;
  }

  async #refill(): Promise<void> {
    while (this.#rest.length === 0 && !this.#ended) {
      const next = await this.#chunks.next();
      if (next.done) this.#ended = true;
      else this.#rest = next.value;
    }
  }

  #grow(buffer: Uint8Array, needed: number): Uint8Array {
    const larger = Buffer.allocUnsafe(Math.min(needed * 4, this.#partSize));
    larger.set(buffer);
    return larger;
  }
}
