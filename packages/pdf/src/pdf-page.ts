import {
  checkOptions,
  type Decoder,
  type OptionCheck,
  type Picture,
  type PictureSize,
  TIMEOUT_OPTION,
} from "@holdfast/core/decoder";
import { isPdf } from "./is-pdf.js";
import { pool } from "./pool.js";

export interface PdfPageOptions {
  /** Counted from 1, which is the default. */
  readonly page?: number | undefined;
  /** Milliseconds for one page. 30,000 by default. */
  readonly timeout?: number | undefined;
}

const PAGE: OptionCheck = ["a whole number from 1", (value) => Number.isSafeInteger(value) && (value as number) >= 1];

/**
 * A decoder that draws one page of a PDF, on white, at the size that is wanted.
 *
 * @example
 * thumbnails({ small: 300 }, { decoders: [pdfPage()] });
 */
export function pdfPage(options: PdfPageOptions = {}): Decoder {
  checkOptions(options, { page: PAGE, timeout: TIMEOUT_OPTION }, "pdfPage()");
  const { page = 1, timeout } = options;
  return {
    isPreview: true,
    accepts: isPdf,
    async decode(path, { sizeFor, signal }) {
      const answer = (own: PictureSize): PictureSize => sizeFor({ ...own, isDrawing: true });
      return (await pool.run({ path, page }, { timeout, signal, answer })) as Picture;
    },
  };
}
