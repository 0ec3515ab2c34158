import { ConfigurationError, InvalidSourceError } from "@holdfast/core";
import { expect, it } from "vitest";
import { newUploader, scene } from "../test/images.js";
import { resizeDerivation, srcset } from "./index.js";

const uploader = newUploader();
const file = await uploader.upload(await scene().jpeg().toBuffer());

it.each([
  [["60"], 60, 40, "image/jpeg"],
  [["600"], 120, 80, "image/jpeg"],
  [["60", "20"], 30, 20, "image/jpeg"],
  [["60", "webp"], 60, 40, "image/webp"],
  [["60", "", "jpg"], 60, 40, "image/jpeg"],
  [["60", "20", "png"], 30, 20, "image/png"],
])("resizes by %j", async (args, width, height, mime_type) => {
  expect(await uploader.extractMetadata(await resizeDerivation()(file, args, {}))).toMatchObject({
    width,
    height,
    mime_type,
  });
});

it("takes its fit and format from its options", async () => {
  const resized = await resizeDerivation({ fit: "cover", format: "webp" })(file, ["20", "20"]);
  expect(await uploader.extractMetadata(resized)).toMatchObject({ width: 20, height: 20, mime_type: "image/webp" });
});

it.each([[[]], [["0"]], [["1e3"]], [["8193"]], [["png"]], [["60", "-1"]], [["60", "svg"]], [["1", "2", "3"]]])(
  "refuses the arguments %j",
  async (args) => {
    await expect(resizeDerivation()(file, args, {})).rejects.toThrow(InvalidSourceError);
  },
);

it("lists each width once, and none beyond the image's own", () => {
  expect(srcset(file, [400, 50, 200], (width) => `/a b/${width}`)).toBe("/a%20b/50 50w, /a%20b/120 120w");
  expect(srcset(file.withMetadata({ width: null }), [400], (width) => `/${width},`)).toBe("/400%2C 400w");
  expect(() => srcset(file, [0], String)).toThrow(ConfigurationError);
});
