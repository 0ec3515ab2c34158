import type { FileInfo } from "@holdfast/core";

/** Readers accept a header that starts anywhere in the first kilobyte. */
export const PDF_HEAD_BYTES = 1024 + "%PDF-".length;

/** A zip or a mail may hold a PDF near its start, so a late header counts only in a file that claims to be one. */
export function isPdf(head: Buffer, { filename, mimeType }: Pick<FileInfo, "filename" | "mimeType">): boolean {
  const start = head.subarray(0, PDF_HEAD_BYTES).indexOf("%PDF-");
  if (start === -1) return false;
  const isFirst = head.toString("utf8", 0, start).trim() === "";
  return isFirst || mimeType === "application/pdf" || /\.pdf$/i.test(filename ?? "");
}
