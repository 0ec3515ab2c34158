import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { convertImage, stripExif } from "@holdfast/image";
import { describe, expect, it } from "vitest";
import { difference, GPS, plain, scene } from "../../image/test/images.js";
import { offColour, preview, processedBy, sharp } from "../../image/test/previews.js";
import { lacks, scratch } from "../../image/test/programs.js";
import { heicFile, icc, imir, irot, type Layout, nclx } from "../test/heic-file.js";
import { heic } from "./index.js";

const decoders = [heic()];
const path = scratch();

async function photo(layout: Layout, image = scene(200, 150)): Promise<Buffer> {
  const { data, info } = await image.raw().toBuffer({ resolveWithObject: true });
  return heicFile({ data, ...info }, layout);
}

it("leaves AVIF and video to others, and checks its options", async () => {
  const accepts = (head: Buffer) => heic().accepts(head, { filename: "a.heic", mimeType: "image/heic" });
  const heads = [await plain().avif().toBuffer(), Buffer.from("\0\0\0\x10ftypisom\0\0\0\0hvcC"), Buffer.alloc(0)];
  expect(heads.map(accepts)).toEqual([false, false, false]);
  expect(() => heic({ timeout: 0 })).toThrow("milliseconds");
});

it("calls a header with nothing after it damaged", async () => {
  await expect(preview("\0\0\0\x18ftypheic\0\0\0\0mif1heic", 9, { decoders })).rejects.toMatchObject({
    name: "ImageError",
    code: "image_corrupt",
  });
});

describe.skipIf(lacks("ffmpeg", "heif-convert", "heif-enc"))("a HEIC", () => {
  it.each<[string, Layout]>([
    ["one picture", {}],
    ["a grid", { tile: 64 }],
    ["a turned grid", { tile: 64, properties: [irot(3)] }],
    ["a grid that is turned and mirrored", { tile: 64, properties: [irot(1), imir(1)] }],
    ["a mirrored picture", { properties: [imir(0)] }],
  ])("of %s looks as heif-convert's does", async (_, layout) => {
    const content = await photo(layout);
    execFileSync("heif-convert", [path("in.heic", content), path("out.png")]);
    const { bytes, size, file } = await preview(content, {}, { decoders });
    expect(size).toEqual([file.metadata.width, file.metadata.height]);
    expect(await difference(bytes, readFileSync(path("out.png")))).toBeLessThan(2);
  });

  it.each([8, 10] as const)("of %i bits becomes an upright JPEG", async (bits) => {
    const content = await photo({ tile: 64, bits, properties: [irot(3)] });
    const file = await processedBy(content, "IMG_1.HEIC", convertImage("jpeg", { decoders }));
    expect([file.filename, file.mimeType]).toEqual(["IMG_1.jpg", "image/jpeg"]);
    expect(await difference(await file.bytes(), await scene(200, 150).rotate(90).png().toBuffer())).toBeLessThan(4);
  });

  it("in Display P3 comes out in sRGB, wherever and however it says so", async () => {
    const wide = await plain(128, 64, "#e02828").withIccProfile("p3").png().toBuffer();
    const profile = icc((await sharp(wide).metadata()).icc);
    for (const colours of [profile, nclx(12, 13)]) {
      for (const layout of [
        { properties: [colours] },
        { tile: 64, properties: [colours] },
        { tile: 64, tileProperties: [colours] },
      ]) {
        const content = await photo(layout, sharp(wide, { ignoreIcc: true }));
        expect(
          await offColour((await preview(content, 32, { decoders })).bytes, [0.5, 0.5], [224, 40, 40]),
        ).toBeLessThan(6);
      }
    }
  });

  it("is read when its header and its stream disagree on the colours, as some cameras' do", async () => {
    const content = await photo({ properties: [nclx(1, 13, 1)] }, plain(64, 64, "#808080"));
    expect(await offColour((await preview(content, 32, { decoders })).bytes, [0.5, 0.5], [128, 128, 128])).toBeLessThan(
      3,
    );
  });

  it.each([
    [[], "rgba(200, 100, 50, 0.5)"],
    [["--premultiplied-alpha"], "rgba(100, 50, 25, 0.5)"],
  ])("keeps its transparency %j", async (flags, stored) => {
    const source = path("clear.png", await plain(64, 64, stored, 4).png().toBuffer());
    execFileSync("heif-enc", ["-q", "90", ...flags, "-o", path("clear.heic"), source], { stdio: "ignore" });
    const { bytes } = await preview(readFileSync(path("clear.heic")), 32, { decoders, format: undefined });
    expect(await offColour(bytes, [0.5, 0.5], [200, 100, 50, 128])).toBeLessThan(6);
  });

  it.each([{ decoders }, { unsupported: "skip" } as const])(
    "loses its GPS data and keeps its pixels",
    async (options) => {
      const { exif } = await sharp(await plain().withExif(GPS).jpeg().toBuffer()).metadata();
      const content = await photo({ tile: 64, exif });
      const file = await processedBy(content, "a.heic", stripExif(options));
      const stripped = await file.bytes();
      expect([content.includes("SecretCam"), stripped.includes("SecretCam"), file.filename]).toEqual([
        true,
        false,
        "a.heic",
      ]);
      expect((await preview(stripped, {}, { decoders })).bytes).toEqual(
        (await preview(content, {}, { decoders })).bytes,
      );
    },
  );

  it("is refused when it is cut short, past maxPixels or too slow, and the next one is read", async () => {
    const content = await photo({ tile: 64 });
    const refusal = (bytes: Buffer, options = {}) => expect(preview(bytes, 50, { decoders, ...options })).rejects;
    await refusal((await photo({})).subarray(0, -200)).toMatchObject({ code: "image_corrupt" });
    await refusal(Buffer.from(content).fill(0, content.length - 1500, content.length - 8)).toMatchObject({
      code: "image_corrupt",
    });
    await refusal(content, { maxPixels: 200 * 150 - 1 }).toThrow("200 × 150 pixels");
    const slow = await photo({ tile: 512 }, plain(2048, 1024));
    await refusal(slow, { decoders: [heic({ timeout: 1 })] }).toMatchObject({ code: "decoder_timeout" });
    expect((await preview(content, 40, { decoders, maxPixels: 200 * 150 })).size).toEqual([40, 30]);
  });
});
