import { execFileSync } from "node:child_process";
import sharp from "sharp";
import { expect, it } from "vitest";
import { type Bitmap, bmp } from "../../test/bitmaps.js";
import { difference, plain, scene } from "../../test/images.js";
import { offColour, preview, processedBy } from "../../test/previews.js";
import { lacks } from "../../test/programs.js";
import { convertImage, stripExif } from "../index.js";

const [R, G, B, K] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [0, 0, 0],
];
const palette = [R, G, B];
const words = (...values: number[]) => Buffer.from(Uint16Array.from(values).buffer);
const longs = (...values: number[]) => Buffer.from(Uint32Array.from(values).buffer);
const ARGB = [0xff0000, 0xff00, 0xff, 0xff000000];
const pixelsOf = async (content: Buffer) => [
  ...(await sharp((await preview(content, {})).bytes)
    .raw()
    .toBuffer()),
];

// Red, green and blue, over blue, blue and red.
const KINDS: Record<string, Omit<Bitmap, "width" | "height"> & { height?: number }> = {
  "2 bits": { bits: 2, palette, data: [0b10100000, 0, 0, 0, 0b00011000, 0, 0, 0] },
  "4 bits": { bits: 4, palette, data: [0x22, 0, 0, 0, 0x01, 0x20, 0, 0] },
  "8 bits": { bits: 8, palette, data: [2, 2, 0, 0, 0, 1, 2, 0] },
  "no padding after the last row": { bits: 8, palette, data: [2, 2, 0, 0, 0, 1, 2] },
  "rows from the top": { bits: 8, height: -2, palette, data: [0, 1, 2, 0, 2, 2, 0, 0] },
  "OS/2's header": { bits: 8, headerBytes: 12, palette, data: [2, 2, 0, 0, 0, 1, 2, 0] },
  RLE8: { bits: 8, compression: 1, palette, data: [2, 2, 1, 0, 0, 0, 0, 3, 0, 1, 2, 0, 0, 1] },
  RLE4: { bits: 4, compression: 2, palette, data: [0, 3, 0x22, 0, 0, 0, 2, 0x01, 1, 0x20, 0, 1] },
  "runs past a row's end": { bits: 8, compression: 1, palette, data: [2, 2, 9, 0, 0, 0, 1, 0, 1, 1, 9, 2] },
  "16 bits": { bits: 16, data: words(31, 31, 0x7c00, 0, 0x7c00, 0x3e0, 31, 0) },
  "5-6-5 masks": {
    bits: 16,
    compression: 3,
    masks: [0xf800, 0x7e0, 31],
    data: words(31, 31, 0xf800, 0, 0xf800, 0x7e0, 31, 0),
  },
  "24 bits": { bits: 24, data: [R, R, B, K, B, G, R, K].flat() },
  "32 bits with a stray fourth byte": { bits: 32, data: longs(0x070000ff, 0xff, 0xff0000, 0xff0000, 0xff00, 0xff) },
  "an unused alpha": {
    bits: 32,
    headerBytes: 124,
    compression: 3,
    masks: ARGB,
    data: longs(0xff, 0xff, 0xff0000, 0xff0000, 0xff00, 0xff),
  },
};

it.each(Object.entries(KINDS))("reads a BMP with %s", async (_, kind) => {
  expect(await pixelsOf(bmp({ width: 3, height: 2, ...kind }))).toEqual([R, G, B, B, B, R].flat());
});

it("reads one bit a pixel, and leaves black what runs jump over", async () => {
  expect(await pixelsOf(bmp({ width: 3, height: 1, bits: 1, palette: [R, G], data: [0b01000000, 0, 0, 0] }))).toEqual(
    [R, G, R].flat(),
  );
  const jumping = bmp({ width: 2, height: 2, bits: 8, compression: 1, palette, data: [1, 0, 0, 2, 0, 1, 1, 1, 0, 1] });
  expect(await pixelsOf(jumping)).toEqual([K, G, R, K].flat());
});

it("keeps transparency in a PNG, and gives a JPEG otherwise", async () => {
  const clear = bmp({
    width: 2,
    height: 1,
    bits: 32,
    headerBytes: 108,
    compression: 3,
    masks: ARGB,
    data: longs(0x80ff0000, 0xff0000ff),
  });
  expect(await pixelsOf(clear)).toEqual([...R, 128, ...B, 255]);
  const typeOf = async (content: Buffer) =>
    (await preview(content, 9, { format: undefined })).file.derivatives.small?.mimeType;
  expect([await typeOf(clear), await typeOf(bmp({ width: 3, height: 2, ...KINDS["24 bits"] }))]).toEqual([
    "image/png",
    "image/jpeg",
  ]);
});

it("applies an embedded profile", async () => {
  const wide = await plain(1, 1, "#c83232").withIccProfile("p3").png().toBuffer();
  const data = [...(await sharp(wide, { ignoreIcc: true }).raw().toBuffer()).reverse(), 0];
  const content = bmp({
    width: 1,
    height: 1,
    bits: 24,
    headerBytes: 124,
    data,
    profile: (await sharp(wide).metadata()).icc,
  });
  expect(await offColour((await preview(content, 1)).bytes, [0, 0], [200, 50, 50])).toBeLessThan(3);
});

it("reads rows and runs that take many reads", async () => {
  const width = 300_001;
  const row = Buffer.alloc(Math.ceil(width / 32) * 4).fill(0xff, 35_000);
  const { bytes } = await preview(
    bmp({ width, height: 2, bits: 1, palette: [R, G], data: Buffer.concat([row, row]) }),
    300,
  );
  expect([await offColour(bytes, [0.9, 0], R), await offColour(bytes, [0.97, 0], G)]).toEqual([0, 0]);
  const data = Array.from({ length: 3000 }, () => [0, 3, 0, 1, 2, 0, 0, 0]).flat();
  expect(await pixelsOf(bmp({ width: 3, height: 3000, bits: 8, compression: 1, palette, data }))).toEqual(
    Array(3000).fill(palette).flat(2),
  );
});

it.skipIf(lacks("ffmpeg")).each(["bgr24", "bgra", "rgb565le", "rgb444le", "pal8", "gray", "monob"])(
  "reads FFmpeg's %s as FFmpeg does",
  async (format) => {
    const convert = (input: Buffer, ...to: string[]) =>
      execFileSync("ffmpeg", ["-v", "error", "-i", "-", ...to, "-f", "image2pipe", "-"], { input });
    const content = convert(await scene(121, 80).png().toBuffer(), "-pix_fmt", format, "-c:v", "bmp");
    const expected = convert(content, "-pix_fmt", "rgb24", "-c:v", "png");
    // FFmpeg widens four bits by shifting them, so that its white is 240.
    expect(await difference((await preview(content, {})).bytes, expected)).toBeLessThan(format === "rgb444le" ? 9 : 1);
  },
);

it("names what is wrong with a BMP", async () => {
  const refusal = (bitmap: Partial<Bitmap>) =>
    expect(preview(bmp({ width: 3, height: 2, bits: 24, data: [1, 2], ...bitmap }), 9)).rejects;
  await refusal({}).toMatchObject({ name: "ImageError", code: "image_corrupt" });
  await refusal({ bits: 8, compression: 1 }).toThrow('"upload" is truncated or damaged (its pixels are cut short).');
  await refusal({ width: -3 }).toMatchObject({ code: "image_corrupt" });
  await refusal({ compression: 4 }).toMatchObject({ code: "image_format_unsupported" });
  await refusal({ width: 90_000, height: 90_000 }).toMatchObject({ code: "image_too_many_pixels" });
});

it("converts a BMP, and has nothing to strip from one", async () => {
  const content = bmp({ width: 3, height: 2, ...KINDS["8 bits"] });
  expect((await processedBy(content, "a.bmp", convertImage("png"))).filename).toBe("a.png");
  expect(await (await processedBy(content, "a.bmp", stripExif())).bytes()).toEqual(content);
});
