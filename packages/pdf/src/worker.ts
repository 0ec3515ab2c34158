import { type PictureSize, serveTasks } from "@holdfast/core/decoder";
import { drawPage } from "./draw-page.js";
import { pdfium } from "./pdfium.js";
import type { PdfTask } from "./pool.js";
import { withDocument } from "./with-document.js";

serveTasks<PdfTask, PictureSize, PictureSize>(({ path, page }, sizeFor) =>
  withDocument(path, async (document) =>
    page === undefined ? pdfium.FPDF_GetPageCount(document) : drawPage(document, page, sizeFor),
  ),
);
