import type { RangedFile } from "./recording.js";

/** The way from the top of the file to each track's description (ISO/IEC 14496-12, table 1). */
const PARENTS = ["moov", "trak", "mdia", "minf", "stbl"];
const DESCRIPTIONS = ["ftyp", "mvhd", "mvex", "tkhd", "mdhd", "hdlr", "stsd"];
const BLOCK_BYTES = 64 * 1024;
const MAX_BOXES = 1000;

export interface Outline {
  /** An MP4 file that describes the same tracks, and has no samples. */
  readonly bytes: Buffer;
  readonly duration: number;
}

/**
 * An MP4's or a QuickTime file's headers without its index, which grows by megabytes an hour. Null for a file that
 * does not state its whole length there, as a fragmented one does not.
 */
export async function movieOutline(file: RangedFile): Promise<Outline | null> {
  const walker = new BoxWalker(file);
  const bytes = await walker.outline(0, file.size);
  const header = walker.descriptions.get("mvhd");
  if (!header || walker.descriptions.has("mvex")) return null;
  const isLong = header[0] === 1;
  const ticks = isLong ? Number(header.readBigInt64BE(24)) : header.readUInt32BE(16);
  const duration = ticks / header.readUInt32BE(isLong ? 20 : 12);
  // All ones means that the length is not known.
  return ticks !== 0xffffffff && duration > 0 && Number.isFinite(duration) ? { bytes, duration } : null;
}

class BoxWalker {
  readonly descriptions = new Map<string, Buffer>();
  readonly #file: RangedFile;
  #block: { start: number; bytes: Buffer } = { start: 0, bytes: Buffer.alloc(0) };
  #boxes = 0;

  constructor(file: RangedFile) {
    this.#file = file;
  }

  async outline(start: number, end: number): Promise<Buffer> {
    const kept: Buffer[] = [];
    for (let at = start, type = ""; at + 8 <= end && type !== "moov"; ) {
      const header = await this.#read(at, Math.min(at + 16, end));
      const stated = header.readUInt32BE(0);
      const [from, to] =
        stated === 1 ? [at + 16, at + Number(header.readBigUInt64BE(8))] : [at + 8, stated ? at + stated : end];
      if (to < from || to > end || ++this.#boxes > MAX_BOXES) throw new RangeError("The boxes cannot be followed.");
      type = header.toString("latin1", 4, 8);
      if (PARENTS.includes(type)) kept.push(box(type, await this.outline(from, to)));
      if (DESCRIPTIONS.includes(type)) kept.push(box(type, await this.#describe(type, from, to)));
      at = to;
    }
    return Buffer.concat(kept);
  }

  async #describe(type: string, start: number, end: number): Promise<Buffer> {
    if (end - start > BLOCK_BYTES) throw new RangeError("A description is too long.");
    const body = await this.#read(start, end);
    this.descriptions.set(type, body);
    return body;
  }

  async #read(start: number, end: number): Promise<Buffer> {
    if (end > this.#block.start + this.#block.bytes.length) {
      const bytes = await this.#file.read(start, Math.min(start + BLOCK_BYTES, this.#file.size));
      this.#block = { start, bytes: Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length) };
    }
    return this.#block.bytes.subarray(start - this.#block.start, end - this.#block.start);
  }
}

function box(type: string, body: Buffer): Buffer {
  const bytes = Buffer.concat([Buffer.from(`size${type}`), body]);
  bytes.writeUInt32BE(bytes.length);
  return bytes;
}
