import { readFile } from "node:fs/promises";
import { gzipSync } from "node:zlib";
import { DecodeError, type Decoder, fromBytes } from "@holdfast/core";
import { describe, expect, it } from "vitest";
import { GPS, heic, newUploader, plain, store } from "../../test/images.js";
import { offColour, preview, processedBy } from "../../test/previews.js";
import {
  convertImage,
  resizeDerivation,
  shrinkImage,
  stripExif,
  thumbhash,
  thumbnails,
  transformImage,
  validImage,
} from "../index.js";

/** Takes "FLAT" and a word, and gives one colour at 400 × 200. */
function flat({ isPreview = false, isDrawing = false, colours = undefined, colour = [200, 100, 50] } = {}) {
  const asked: number[][] = [];
  const decoder: Decoder = {
    isPreview,
    accepts: (head) => head.includes("FLAT"),
    async decode(path, { sizeFor }) {
      const text = await readFile(path, "utf8");
      if (text === "FLAT silent") return null;
      if (text === "FLAT locked") throw new DecodeError("password_protected", "is locked.");
      if (text === "FLAT broken") throw new Error("The disk is on fire.");
      const { width, height } = sizeFor({ width: 400, height: 200, isDrawing });
      asked.push([width, height]);
      return { width, height, channels: 3, pixels: Buffer.alloc(width * height * 3, Buffer.from(colour)), colours };
    },
  };
  return { asked, decoders: [decoder] };
}

async function issuesOf(content: Buffer | string, options = {}) {
  const attacher = newUploader()
    .extend({ validate: [validImage(options)] })
    .attacher();
  attacher.assign(fromBytes(content));
  await attacher.validate();
  return attacher.errors;
}

const PDF = "%PDF-1.4\n1 0 obj\n<<>>\nendobj\n";
const MP4 = Buffer.from("\0\0\0\x18ftypisom\0\0\0\0isommp41");
const cutJpeg = async () => (await plain(600, 400).withExif(GPS).jpeg().toBuffer()).subarray(0, -200);

describe("a decoder", () => {
  it("runs once for three sizes, at the largest that they need", async () => {
    const { asked, decoders } = flat();
    const sizes = { large: 200, small: 50, square: { width: 150, height: 150, fit: "cover" } } as const;
    const file = await store(newUploader().extend({ derivatives: thumbnails(sizes, { decoders }) }), fromBytes("FLAT"));
    expect(asked).toEqual([[300, 150]]);
    const made = Object.values(file.derivatives).map(({ metadata }) => [
      metadata.width,
      metadata.height,
      metadata.mime_type,
    ]);
    expect(made).toEqual([
      [200, 100, "image/jpeg"],
      [50, 25, "image/jpeg"],
      [150, 150, "image/jpeg"],
    ]);
  });

  it("enlarges only a drawing, and gives a pipeline the full size", async () => {
    const sizeOf = async (size, { decoders }) => (await preview("FLAT", size, { decoders })).size;
    expect(await sizeOf(800, flat())).toEqual([400, 200]);
    expect(await sizeOf(800, flat({ isDrawing: true }))).toEqual([800, 400]);
    expect(await sizeOf((image) => image.png(), flat())).toEqual([400, 200]);
  });

  it("is stopped by maxPixels before it decodes: by a picture's own size, and a drawing's wanted one", async () => {
    const { asked, decoders } = flat();
    await expect(preview("FLAT", 20, { decoders, maxPixels: 1000 })).rejects.toThrow("400 × 200 pixels");
    expect(asked).toEqual([]);
    const drawing = { decoders: flat({ isDrawing: true }).decoders, maxPixels: 1000 };
    expect((await preview("FLAT", 20, drawing)).size).toEqual([20, 10]);
    await expect(preview("FLAT", 100, drawing)).rejects.toMatchObject({ code: "image_too_many_pixels" });
  });

  it.each([
    ["Display P3", { primaries: 12, transfer: 13 }, [234, 51, 35], [255, 0, 0]],
    ["BT.709", { primaries: 1, transfer: 1 }, [234, 51, 35], [234, 51, 35]],
    // ITU-R BT.2408 puts an 18% grey card at 38% of either signal, and white at 75% and 58%.
    ["HLG's grey", { primaries: 9, transfer: 18 }, [97, 97, 97], [101, 101, 101]],
    ["PQ's grey", { primaries: 9, transfer: 16 }, [97, 97, 97], [101, 101, 101]],
    ["PQ's white", { primaries: 9, transfer: 16 }, [148, 148, 148], [225, 225, 225]],
  ])("has %s turned into sRGB", async (_, colours, colour, expected) => {
    const { bytes } = await preview("FLAT", 20, { decoders: flat({ colours, colour }).decoders });
    expect(await offColour(bytes, [0.5, 0.5], expected)).toBeLessThan(5);
  });

  it("serves every function", async () => {
    const { decoders } = flat();
    const after = async (processor) => {
      const { filename, metadata } = await processedBy("FLAT", "a.flat", processor);
      return [filename, metadata.width];
    };
    expect(await after(convertImage("webp", { decoders }))).toEqual(["a.webp", 400]);
    expect(await after(shrinkImage(100, { decoders }))).toEqual(["a.jpg", 100]);
    expect(await after(shrinkImage(1000, { decoders }))).toEqual(["a.flat", null]);
    expect(await after(stripExif({ decoders }))).toEqual(["a.jpg", 400]);
    expect(await after(transformImage((image) => image.rotate(90).png(), { decoders }))).toEqual(["a.png", 200]);
    expect(await issuesOf("FLAT", { decoders })).toEqual([]);
    const file = await newUploader()
      .extend({ metadata: [thumbhash({ decoders })] })
      .upload(fromBytes("FLAT"));
    expect(file.metadata.thumbhash).toMatch(/^[\w+/=]{20,}$/);
    const resized = await newUploader().upload(await resizeDerivation({ decoders })(file, ["80", "png"]));
    expect(resized.metadata).toMatchObject({ width: 80, height: 40, mime_type: "image/png" });
  });

  it("is checked, as is the word for what is unsupported", () => {
    expect(() => thumbnails({ a: 1 }, { decoders: [flat as never] })).toThrow("such as [heic()]");
    expect(() => validImage({ unsupported: "ignore" as never })).toThrow("one of throw, skip");
  });
});

describe("a file whose picture is only a preview", () => {
  const { decoders } = flat({ isPreview: true });

  it("is never replaced by it", async () => {
    const processors = [convertImage("png", { decoders }), shrinkImage(9, { decoders }), stripExif({ decoders })];
    expect(await (await processedBy("FLAT", "a.flat", ...processors)).text()).toBe("FLAT");
  });

  it("is stored when it gives none, and the cause is reported", async () => {
    expect(await preview("FLAT locked", 9, { decoders })).toMatchObject({
      file: { storageKey: "store" },
      size: undefined,
      errors: [{ name: "DecodeError", code: "password_protected", message: '"upload" is locked.' }],
    });
    expect(await preview("FLAT silent", 9, { decoders })).toMatchObject({ size: undefined, errors: [] });
    const file = await newUploader().upload(fromBytes("FLAT locked"));
    await expect(resizeDerivation({ decoders })(file, ["9"])).rejects.toMatchObject({
      status: 404,
      code: "no_preview",
    });
  });

  it("is refused by validImage, unless that skips", async () => {
    expect(await issuesOf("FLAT locked", { decoders })).toMatchObject([{ code: "password_protected" }]);
    expect(await issuesOf("FLAT locked", { decoders, unsupported: "skip" })).toEqual([]);
  });

  it("waits in the cache when the fault is the server's", async () => {
    await expect(preview("FLAT broken", 9, { decoders, unsupported: "skip" })).rejects.toThrow("on fire");
  });
});

it("names the package that a file needs", async () => {
  for (const [content, name] of [
    [await heic(), "heic"],
    [PDF, "pdf"],
    [MP4, "media"],
  ] as const) {
    await expect(preview(content, 9)).rejects.toThrow(`Install @holdfast/${name}`);
    expect(await issuesOf(content)).toMatchObject([{ message: expect.stringContaining(`needs @holdfast/${name}`) }]);
  }
});

describe('unsupported: "skip"', () => {
  const skip = { unsupported: "skip" } as const;
  const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="4" height="2"/>';

  it("lets any file through every function, in silence", async () => {
    const uploader = newUploader().extend({
      validate: [validImage(skip)],
      process: [shrinkImage(9, skip), convertImage("png", skip), stripExif(skip)],
      derivatives: thumbnails({ small: 9 }, skip),
    });
    for (const content of ["", "text", PDF, MP4, `<html><body>${SVG}`, `# Logo\n${SVG}`, gzipSync("text")]) {
      const file = await store(uploader, fromBytes(content));
      expect([await file.bytes(), file.derivatives]).toEqual([Buffer.from(content), {}]);
      await expect(resizeDerivation(skip)(file, ["9"])).rejects.toMatchObject({ status: 404 });
    }
    expect(await preview(await heic(), 9, skip)).toMatchObject({ size: undefined, errors: [] });
  });

  it("still previews what it can", async () => {
    const declared = `\ufeff<?xml version="1.0"?>\n<!-- <b> -->\n<!DOCTYPE svg [<!ENTITY a "b">]>\n${SVG}`;
    for (const content of [await plain(40, 20).tiff().toBuffer(), declared, gzipSync(SVG)])
      expect((await preview(content, 8, { ...skip, filename: "a.svgz" })).size).toEqual([8, 4]);
  });

  it("reports a damaged picture, which validImage and stripExif still refuse", async () => {
    expect((await preview(await cutJpeg(), 9, skip)).errors).toMatchObject([{ code: "image_corrupt" }]);
    expect(await issuesOf(await cutJpeg(), skip)).toMatchObject([{ code: "image_corrupt" }]);
    const tooLarge = stripExif({ ...skip, maxPixels: 9 });
    await expect(processedBy(await cutJpeg(), "a.jpg", tooLarge)).rejects.toThrow("over the limit");
  });

  it("does not fetch a file that it will skip", async () => {
    const file = {
      filename: "a.zip",
      mimeType: null,
      head: async () => Buffer.from("PK\x03\x04"),
      path: expect.unreachable,
    };
    expect(await thumbnails({ small: 9 }, skip)(file as never, {} as never)).toBeUndefined();
  });
});
