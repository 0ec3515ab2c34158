import { fromBytes } from "@holdfast/core";
import sharp from "sharp";
import { expect, it } from "vitest";
import { heic, newUploader, plain, store } from "../test/images.js";
import { thumbhash, thumbhashDataUrl, thumbnails } from "./index.js";

const uploader = newUploader().extend({ metadata: [thumbhash()], derivatives: thumbnails({ small: 30 }) });

it("gives an upright placeholder in the image's colour, for the original alone", async () => {
  const file = await store(uploader, await plain(600, 400).withMetadata({ orientation: 6 }).jpeg().toBuffer());
  const [prefix, png = ""] = thumbhashDataUrl(file.metadata.thumbhash)?.split(",") ?? [];
  const { data, info } = await sharp(Buffer.from(png, "base64")).raw().toBuffer({ resolveWithObject: true });
  expect(prefix).toBe("data:image/png;base64");
  expect(info.height).toBeGreaterThan(info.width);
  for (const [channel, value] of [200, 100, 50].entries())
    expect(Math.abs((data[channel] as number) - value)).toBeLessThan(10);
  expect(file.derivatives.small?.metadata.thumbhash).toBeNull();
});

it("hashes a grey image", async () => {
  const grey = await plain(9, 9, "#808080").toColourspace("b-w").png().toBuffer();
  expect((await uploader.extractMetadata(grey)).thumbhash).toBe(
    (await uploader.extractMetadata(await plain(9, 9, "#808080").png().toBuffer())).thumbhash,
  );
});

it("gives null for a file that it cannot read", async () => {
  for (const content of ["text", "", await heic()])
    expect((await uploader.extractMetadata(fromBytes(content))).thumbhash).toBeNull();
  expect([null, undefined, "", "not a hash"].map(thumbhashDataUrl)).toEqual([null, null, null, null]);
});
