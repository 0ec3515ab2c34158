// Compiled, never run: src/inference.test.ts hands it to tsc.
import { createUploader } from "@holdfast/core";
import { shrinkImage, thumbhash, thumbnails, validImage } from "@holdfast/image";
import { checksum, dimensions, mimeType } from "@holdfast/metadata";
import { allowMimeTypes, ifPasses, maxSize, maxWidth } from "@holdfast/validation";
import { expectTypeOf } from "vitest";

const files = createUploader({ metadata: [mimeType(), checksum()] });

const images = files.extend({
  metadata: [dimensions(), thumbhash(), checksum("md5"), async (file) => ({ first: (await file.head(1)).length })],
  validate: [maxSize("10 MB"), ifPasses(allowMimeTypes(["image/jpeg"]), [maxWidth(5000), validImage()])],
  process: [shrinkImage(2000)],
  derivatives: thumbnails({ large: 800, small: { width: 300, format: "webp" }, soft: (image) => image.blur() }),
});

const { metadata, derivatives } = images
  .extend({ validate: [ifPasses(validImage(), [(file) => ((file.metadata.width ?? 0) % 2 ? "must be even" : null)])] })
  .uploadedFile("");

expectTypeOf(metadata.width).toEqualTypeOf<number | null>();
expectTypeOf(metadata.thumbhash).toEqualTypeOf<string | null>();
expectTypeOf(metadata.sha256).toEqualTypeOf<string>();
expectTypeOf(metadata.md5).toEqualTypeOf<string>();
expectTypeOf(metadata.first).toEqualTypeOf<number>();
expectTypeOf(metadata.sha1).toBeUnknown();
expectTypeOf(derivatives.small?.metadata.width).toEqualTypeOf<number | null | undefined>();
// @ts-expect-error A misspelt name.
derivatives.smal;
// @ts-expect-error Not an extractor.
files.extend({ metadata: [5] });
