import { execFileSync } from "node:child_process";
import { createUploader, fromBytes } from "@holdfast/core";
import { describe, expect, it } from "vitest";
import { difference, plain } from "../../image/test/images.js";
import { offColour, preview, sharp } from "../../image/test/previews.js";
import { lacks } from "../../image/test/programs.js";
import { pdfFile, QUARTERS } from "../test/pdf-file.js";
import { pageCount, pdfPage } from "./index.js";

const decoders = [pdfPage()];
const quarters = (entries = "") => pdfFile([{ content: QUARTERS, entries }]);
const locked = pdfFile([{}], { password: "secret" });
const damaged = "%PDF-1.4\n1 0 obj\n<< /Type /Cat";

describe("pdfPage", () => {
  it("draws the first page on white, at the size that is wanted", async () => {
    const { bytes, size } = await preview(quarters(), 2000, { decoders });
    expect(size).toEqual([2000, 1000]);
    // A page that was drawn small and enlarged would be blurred on each side of an edge.
    expect(await offColour(bytes, [999 / 2000, 0.25], [255, 0, 0])).toBe(0);
    expect(await offColour(bytes, [1000 / 2000, 0.25], [0, 255, 0])).toBe(0);
    expect(await offColour(bytes, [0.75, 0.75], [255, 255, 255])).toBe(0);
  });

  it("draws a chosen page, and says when there is none", async () => {
    const content = pdfFile([{}, { content: QUARTERS }]);
    const { bytes } = await preview(content, 100, { decoders: [pdfPage({ page: 2 })] });
    expect(await offColour(bytes, [0.2, 0.7], [0, 0, 255])).toBe(0);
    const { errors } = await preview(content, 100, { decoders: [pdfPage({ page: 3 })] });
    expect(errors).toMatchObject([{ code: "page_not_found", message: '"upload" has no page 3: it has 2.' }]);
    expect(() => pdfPage({ page: 0 })).toThrow("from 1");
  });

  it.skipIf(lacks("pdftoppm")).each([
    ["", [300, 150]],
    ["/Rotate 90", [150, 300]],
    ["/Rotate -90", [150, 300]],
    ["/CropBox [100 50 400 150]", [300, 100]],
    ["/CropBox [100 50 400 150] /Rotate 270", [100, 300]],
  ])("draws a page with %j as pdftoppm does", async (entries, expectedSize) => {
    const input = quarters(entries);
    const { bytes, size } = await preview(input, 300, { decoders });
    expect(size).toEqual(expectedSize);
    const expected = execFileSync("pdftoppm", ["-png", "-cropbox", "-scale-to", "300", "-"], { input });
    expect(await difference(bytes, expected)).toBeLessThan(2);
  });

  it("cuts a crop box to the page's edges", async () => {
    const { bytes, size } = await preview(quarters("/CropBox [200 -100 900 200]"), 300, { decoders });
    expect([size, await offColour(bytes, [0.05, 0.05], [0, 255, 0])]).toEqual([[300, 300], 0]);
  });

  it("draws text in a font that is not embedded, and what was typed into a form", async () => {
    const field =
      "<< /Type /Annot /Subtype /Widget /FT /Tx /T (a) /V (HHHH) /Rect [0 0 400 200] /F 4 /DA (/F 120 Tf 0 g) >>";
    const catalog = "/AcroForm << /Fields [4 0 R] /NeedAppearances true /DR << /Font << /F 3 0 R >> >> >>";
    const form = pdfFile([{ entries: "/Annots [4 0 R]" }], { objects: [field], catalog });
    for (const content of [pdfFile([{ content: "BT /F 120 Tf 0 50 Td (HHHH) Tj ET" }]), form]) {
      const { channels } = await sharp((await preview(content, 100, { decoders })).bytes).stats();
      expect(channels[0].mean).toBeGreaterThan(180);
      expect(channels[0].mean).toBeLessThan(235);
    }
  });

  it("draws a huge page small, and at 150 dpi where no size is asked for", async () => {
    const huge = quarters("/MediaBox [0 0 200000 100000]");
    expect((await preview(huge, 300, { decoders, maxPixels: 50_000 })).size).toEqual([300, 150]);
    expect((await preview(quarters("/MediaBox [0 0 144 72]"), (image) => image.png(), { decoders })).size).toEqual([
      300, 150,
    ]);
  });

  it("reads a file with bytes before its header, a wrong index, or only an owner's password", async () => {
    const late = Buffer.concat([Buffer.from("HTTP/1.1 200 OK\r\n\r\n"), quarters()]);
    const shifted = quarters().toString().replace("1 0 obj", "% padding\n1 0 obj");
    for (const content of [late, shifted, pdfFile([{}], { password: "" })])
      expect(await preview(content, 40, { decoders })).toMatchObject({ size: [40, 20], errors: [] });
  });

  it.each([
    ["password_protected", locked, /password/],
    ["image_corrupt", damaged, /damaged/],
  ])("stores a file without a preview, and reports %s", async (code, content, message) => {
    const { file, errors } = await preview(content, 40, { decoders });
    expect([file.storageKey, file.derivatives, await file.bytes()]).toEqual(["store", {}, Buffer.from(content)]);
    expect(errors).toMatchObject([{ code, message: expect.stringMatching(message) }]);
  });

  it("gives up on a page that takes too long", async () => {
    const content = pdfFile([{ content: "0 0 m 400 200 l 0 200 l f ".repeat(100_000) }]);
    const { errors } = await preview(content, 2000, { decoders: [pdfPage({ timeout: 100 })] });
    expect(errors).toMatchObject([{ code: "decoder_timeout" }]);
    expect((await preview(quarters(), 40, { decoders })).size).toEqual([40, 20]);
  });
});

describe("pageCount", () => {
  const uploader = createUploader({ metadata: [pageCount()] });
  const countOf = async (content: Buffer | string) => (await uploader.extractMetadata(fromBytes(content))).page_count;

  it("counts the pages of several files at once", async () => {
    const counts = [1, 500, 3, 20];
    expect(await Promise.all(counts.map((count) => countOf(pdfFile(Array(count).fill({})))))).toEqual(counts);
  });

  it("is null for a file that it cannot open, and for one that only holds a PDF", async () => {
    for (const content of [locked, damaged, "", await plain().png().toBuffer(), `PK\x03\x04${quarters()}`])
      expect(await countOf(content)).toBeNull();
  });
});
