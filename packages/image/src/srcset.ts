import { ConfigurationError, type UploadedFile } from "@holdfast/core";
import { isCount } from "./options.js";

/**
 * The value of a `srcset` attribute. Images are never enlarged, so a width beyond `metadata.width` becomes that width.
 *
 * @example
 * srcset(photo.image, [400, 800, 1600], (width) => derivationUrl(photo.image, "resize", [width], signing));
 */
export function srcset(
  file: Pick<UploadedFile, "metadata">,
  widths: readonly number[],
  url: (width: number) => string,
): string {
  if (!Array.isArray(widths) || widths.length === 0 || !widths.every(isCount)) {
    throw new ConfigurationError("srcset() takes a list of widths in whole pixels, such as [400, 800].");
  }
  const { width: own } = file.metadata;
  const available = new Set(widths.map((width) => (isCount(own) ? Math.min(width, own) : width)));
  // A space, or a comma at either end, would end the URL early.
  const candidate = (width: number): string => `${url(width).replace(/\s|^,|,$/g, encodeURIComponent)} ${width}w`;
  return [...available]
    .sort((a, b) => a - b)
    .map(candidate)
    .join(", ");
}
