import type { Extractor } from "@holdfast/core";
import { checkOptions, DecodeError, TIMEOUT_OPTION } from "@holdfast/core/decoder";
import { isPdf, PDF_HEAD_BYTES } from "./is-pdf.js";
import { pool } from "./pool.js";

export interface PageCountOptions {
  /** Milliseconds for one file. 30,000 by default. */
  readonly timeout?: number | undefined;
}

/**
 * A PDF's `page_count`. It is null for any other file, and for a PDF that is damaged or needs a password.
 *
 * @example
 * createUploader({ storages, metadata: [mimeType(), pageCount()] });
 */
export function pageCount(options: PageCountOptions = {}): Extractor<{ page_count: number | null }, object> {
  checkOptions(options, { timeout: TIMEOUT_OPTION }, "pageCount()");
  return async (file, { signal }) => {
    if (!isPdf(await file.head(PDF_HEAD_BYTES), file)) return { page_count: null };
    try {
      return { page_count: (await pool.run({ path: await file.path() }, { ...options, signal })) as number };
    } catch (error) {
      if (error instanceof DecodeError) return { page_count: null };
      throw error;
    }
  };
}
