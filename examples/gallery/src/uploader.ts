import { createUploader, type FileOf } from "@holdfast/core";
import { heic } from "@holdfast/heic";
import { thumbhash, thumbnails, validImage } from "@holdfast/image";
import { duration, hasFfmpeg, videoFrame } from "@holdfast/media";
import { dimensions, mimeType } from "@holdfast/metadata";
import { pageCount, pdfPage } from "@holdfast/pdf";
import { allowMimeTypes, ifPasses, maxSize } from "@holdfast/validation";
import { retention, storageFor } from "./settings.ts";

const takesVideo = await hasFfmpeg();

const PICTURES = ["image/jpeg", "image/png", "image/webp", "image/gif", "image/heic", "image/heif"];
const TYPES = [...PICTURES, "application/pdf", ...(takesVideo ? ["video/mp4", "video/quicktime", "video/webm"] : [])];
const KINDS = takesVideo ? "a photo, a PDF or a video" : "a photo or a PDF";

/** For a file input. Not every system knows HEIC's type. */
export const ACCEPT = [...TYPES, ".heic"].join();
export const MAX_SIZE = 50 * 1024 * 1024;

export const decoders = [heic(), pdfPage(), ...(takesVideo ? [videoFrame()] : [])];

export const images = createUploader({
  storages: { cache: storageFor("cache"), store: storageFor("store"), derived: storageFor("derived") },
  onDemandStorage: "derived",
  retention,
  metadata: [mimeType(), dimensions(), pageCount(), duration(), thumbhash({ decoders })],
  validate: [
    maxSize(MAX_SIZE),
    ifPasses(allowMimeTypes(TYPES, { message: `must be ${KINDS}` }), [validImage({ decoders })]),
  ],
  // "attention" crops to the busiest part, since the middle of a PDF's page may be blank.
  derivatives: thumbnails(
    { card: { width: 640, height: 480, fit: "cover", position: "attention", format: "webp" } },
    { decoders },
  ),
});

export type Image = FileOf<typeof images>;
