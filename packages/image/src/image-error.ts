import { brand, DecodeError, type FileInfo, HoldfastError } from "@holdfast/core";

export type Named = Pick<FileInfo, "filename" | "mimeType">;

type ImageErrorCode = "image_format_unsupported" | "image_corrupt" | "image_too_many_pixels";

/** An image could not be read. The fault is the file's, so trying again will not help. */
export class ImageError extends HoldfastError {
  static {
    brand(this, "ImageError");
  }

  declare readonly code: ImageErrorCode;
}

const DECODERS: Readonly<Record<string, { readonly name: string; readonly package: string; readonly call: string }>> = {
  heic: { name: "HEIC", package: "@holdfast/heic", call: "heic()" },
  pdf: { name: "PDF", package: "@holdfast/pdf", call: "pdfPage()" },
  video: { name: "video", package: "@holdfast/media", call: "videoFrame()" },
};

const ADVICE = "Refuse such files with validImage().";
// What libjpeg, libtiff, libheif, libxml2 and sharp say of a sound file that is beyond them.
const BEYOND_DECODER =
  /Unsupported (?:JPEG|color conversion|feature|codec)|not (?:configured|implemented|supported)|XML_PARSE_HUGE|svgload.*bad dimensions|exceeds? .{0,20}limit|limit exceeded/i;

/** The error for a decoder's failure on a format that it knows. */
export function unreadable(file: Named, cause: unknown): ImageError {
  if (!BEYOND_DECODER.test(reasonOf(cause))) return corrupt(file, cause);
  const message = `${labelOf(file)} is of a kind that the installed sharp cannot decode (${reasonOf(cause)}). ${ADVICE}`;
  return new ImageError("image_format_unsupported", message, { cause });
}

export function corrupt(file: Named, cause: unknown): ImageError {
  const message = `${labelOf(file)} is truncated or damaged (${reasonOf(cause)}). ${ADVICE}`;
  return new ImageError("image_corrupt", message, { cause });
}

/** The decoder that would read a file which sharp cannot. */
export function missingDecoder({ mimeType }: Named, format: string | undefined): (typeof DECODERS)[string] | undefined {
  const declared = mimeType?.startsWith("video/") ? "video" : mimeType === "application/pdf" ? "pdf" : "";
  return format === "video" && mimeType?.startsWith("audio/") ? undefined : DECODERS[format ?? declared];
}

/** A decoder's error as the app sees it. The faults that any image can have are an `ImageError`, whatever read it. */
export function namingFile(file: Named, cause: DecodeError): ImageError | DecodeError {
  const Kind = cause.code.startsWith("image_") ? ImageError : DecodeError;
  return new Kind(cause.code, `${labelOf(file)} ${cause.message}`, { cause });
}

export function unsupported(file: Named, format: string | undefined, cause?: unknown): ImageError {
  const decoder = missingDecoder(file, format);
  if (decoder) {
    const message =
      `${labelOf(file)} is ${decoder.name}, which sharp cannot decode. Install ${decoder.package} and pass ` +
      `\`decoders: [${decoder.call}]\`, or pass \`unsupported: "skip"\` to store such files as they are.`;
    return new ImageError("image_format_unsupported", message, { cause });
  }
  const declared = file.mimeType ? ` (its type is given as ${file.mimeType})` : "";
  const message =
    format && format !== "video"
      ? `${labelOf(file)} is ${format.toUpperCase()}, which the installed sharp cannot decode. ` +
        "Refuse such files with validImage(), or use a libvips that was built to read them."
      : `${labelOf(file)} is not an image that sharp can decode${declared}. ${ADVICE}`;
  return new ImageError("image_format_unsupported", message, { cause });
}

export function labelOf({ filename }: Named): string {
  return filename === null ? "The file" : JSON.stringify(filename);
}

function reasonOf(cause: unknown): string {
  return (cause instanceof Error ? cause.message : String(cause)).split("\n", 1).join();
}
