import { type Picture, type PictureSize, WorkerPool } from "@holdfast/core/decoder";

/** A task with a page gives its picture. One without gives the number of pages. */
export interface PdfTask {
  readonly path: string;
  readonly page?: number;
}

export const pool = new WorkerPool<PdfTask, Picture | number, PictureSize, PictureSize>(
  new URL("../dist/worker.js", import.meta.url),
);
