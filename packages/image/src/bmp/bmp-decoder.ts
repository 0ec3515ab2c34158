import { open } from "node:fs/promises";
import { setImmediate as nextTurn } from "node:timers/promises";
import type { Decoder, Picture } from "@holdfast/core/decoder";
import { BMP_START_BYTES, type BmpHeader, bmpHeader, damaged, isBmp } from "./bmp-header.js";
import { channelsOf, pixelReader } from "./bmp-rows.js";
import { MAX_CODE_BYTES, RunReader } from "./bmp-runs.js";

// The event loop gets a turn with each read, so these bound how long it waits.
const PIXELS_A_READ = 256 * 1024;
const CODE_BYTES_A_READ = 8 * 1024;
const MAX_PROFILE_BYTES = 4 * 1024 * 1024;

type Read = (position: number, length: number) => Promise<Buffer>;

/** libvips has no reader of its own for BMP. */
export const bmpDecoder: Decoder = {
  isPreview: false,
  accepts: isBmp,
  async decode(path, { sizeFor, signal }) {
    const file = await open(path);
    const read: Read = async (position, length) => {
      signal?.throwIfAborted();
      const { buffer, bytesRead } = await file.read({ buffer: Buffer.allocUnsafe(length), position });
      return buffer.subarray(0, bytesRead);
    };
    try {
      const header = bmpHeader(Buffer.concat([await read(0, BMP_START_BYTES)], BMP_START_BYTES));
      sizeFor(header);
      return await readPicture(header, read);
    } finally {
      await file.close();
    }
  },
};

async function readPicture(header: BmpHeader, read: Read): Promise<Picture> {
  const { width, height, isTopDown, profile } = header;
  const channels = channelsOf(header);
  const pixels = new Uint8Array(width * height * channels);
  const rowAt = (y: number): Uint8Array => pixels.subarray((isTopDown ? y : height - 1 - y) * width * channels);
  await (header.isRunLength ? readRuns : readRows)(header, read, rowAt);
  const colours = profile && (await read(profile.at, Math.min(profile.length, MAX_PROFILE_BYTES)));
  const picture = { width, height, channels, pixels, colours };
  return channels === 4 ? withoutUnusedAlpha(picture) : picture;
}

async function readRows(header: BmpHeader, read: Read, rowAt: (y: number) => Uint8Array): Promise<void> {
  const { width, height, bits, pixelsAt } = header;
  const stride = Math.ceil((width * bits) / 32) * 4;
  const readPixels = pixelReader(header);
  // A row may be longer than a read.
  const [across, down] = [Math.min(width, PIXELS_A_READ), Math.max(1, Math.floor(PIXELS_A_READ / width))];
  for (let top = 0; top < height; top += down) {
    for (let left = 0; left < width; left += across) {
      const [rows, count] = [Math.min(down, height - top), Math.min(across, width - left)];
      const length = (rows - 1) * stride + Math.ceil((count * bits) / 8);
      const stored = await read(pixelsAt + top * stride + (left * bits) / 8, length);
      if (stored.length < length) throw damaged("its pixels are cut short");
      for (let row = 0; row < rows; row++)
        readPixels(stored.subarray(row * stride), count, rowAt(top + row).subarray(left * channelsOf(header)));
    }
  }
}

async function readRuns(header: BmpHeader, read: Read, rowAt: (y: number) => Uint8Array): Promise<void> {
  const runs = new RunReader(header, rowAt);
  for (let position = header.pixelsAt; !runs.isDone; ) {
    const codes = await read(position, CODE_BYTES_A_READ + MAX_CODE_BYTES);
    let at = 0;
    while (at < CODE_BYTES_A_READ && !runs.isDone) at = runs.step(codes, at);
    position += at;
  }
}

/** Many programs declare an alpha channel and leave it at zero, which viewers show as opaque. */
async function withoutUnusedAlpha(picture: Picture): Promise<Picture> {
  const { pixels } = picture;
  const step = 4 * PIXELS_A_READ;
  for (let start = 0; start < pixels.length; start += step) {
    const end = Math.min(start + step, pixels.length);
    for (let at = start + 3; at < end; at += 4) if (pixels[at] !== pixels[3]) return picture;
    await nextTurn();
  }
  if (pixels[3] !== 0 && pixels[3] !== 255) return picture;
  for (let start = 0, to = 0; start < pixels.length; start += step) {
    const end = Math.min(start + step, pixels.length);
    for (let at = start; at < end; at++) if (at % 4 < 3) pixels[to++] = pixels[at] as number;
    await nextTurn();
  }
  return { ...picture, channels: 3, pixels: pixels.subarray(0, (pixels.length / 4) * 3) };
}
