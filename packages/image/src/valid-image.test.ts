import { fromBytes } from "@holdfast/core";
import { expect, it } from "vitest";
import { animation, heic, newUploader, scene } from "../test/images.js";
import { type ValidImageOptions, validImage } from "./index.js";

async function errorsOf(content: Buffer | string, options?: ValidImageOptions) {
  const attacher = newUploader()
    .extend({ validate: [validImage(options)] })
    .attacher();
  attacher.assign(fromBytes(content, { filename: "a.jpg" }));
  await attacher.validate();
  return attacher.errors;
}

it.each([
  ["JPEG", () => scene(600, 400).jpeg().toBuffer()],
  ["progressive JPEG", () => scene(600, 400).jpeg({ progressive: true }).toBuffer()],
  ["PNG", () => scene(600, 400).png().toBuffer()],
  ["animated GIF", () => animation("gif")],
  ["animated WebP", () => animation("webp")],
])("passes a whole %s, and refuses one that lacks its end", async (_, make) => {
  const whole = await make();
  expect(await errorsOf(whole)).toEqual([]);
  expect(await errorsOf(whole.subarray(0, -200))).toMatchObject([
    { code: "image_corrupt", message: "is damaged or incomplete" },
  ]);
});

it("refuses what sharp cannot read", async () => {
  for (const content of ["", "text", await heic()])
    expect(await errorsOf(content)).toMatchObject([{ code: "image_format_unsupported" }]);
});

it("states the pixel limit, or the user's message", async () => {
  const image = await scene().png().toBuffer();
  expect(await errorsOf(image, { maxPixels: 100 })).toEqual([
    {
      code: "image_too_many_pixels",
      message: "must not have more than 100 pixels",
      params: { mimeType: "image/png", maxPixels: 100 },
    },
  ]);
  expect(await errorsOf("text", { message: "kein Bild" })).toMatchObject([{ message: "kein Bild" }]);
});
