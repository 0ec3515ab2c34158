import { DecodeError, type Picture, type PictureSize } from "@holdfast/core/decoder";
import { pdfium, runtime } from "./pdfium.js";

/** A page has no pixels of its own. Where no size is asked for, it is drawn at 150 dpi, within this side. */
const PIXELS_A_POINT = 150 / 72;
const MAX_OWN_SIDE = 5000;

const THREE_BYTES_A_PIXEL = 2;
const WHITE = 0xffffffff;
const [WITH_ANNOTATIONS, RED_FIRST] = [0x01, 0x10];

/** PDFium gives a page's size, and draws it, by its crop box and its rotation. */
export async function drawPage(
  document: number,
  number: number,
  sizeFor: (own: PictureSize) => Promise<PictureSize>,
): Promise<Picture> {
  const count = pdfium.FPDF_GetPageCount(document);
  if (number > count) throw new DecodeError("page_not_found", `has no page ${number}: it has ${count}.`);
  // What was typed into a form is drawn by the form's own environment, which has to exist before the page.
  const formInfo = pdfium.FPDF_GetFormType(document) ? pdfium.PDFiumExt_OpenFormFillInfo() : 0;
  const form = formInfo && pdfium.PDFiumExt_InitFormFillEnvironment(document, formInfo);
  const page = pdfium.FPDF_LoadPage(document, number - 1);
  try {
    if (!page) throw new DecodeError("image_corrupt", `is truncated or damaged (page ${number} cannot be read).`);
    if (form) pdfium.FORM_OnAfterLoadPage(page, form);
    return draw(page, form, await sizeFor(ownSize(page)));
  } finally {
    if (page && form) pdfium.FORM_OnBeforeClosePage(page, form);
    if (page) pdfium.FPDF_ClosePage(page);
    if (form) pdfium.PDFiumExt_ExitFormFillEnvironment(form);
    if (formInfo) pdfium.PDFiumExt_CloseFormFillInfo(formInfo);
  }
}

function ownSize(page: number): PictureSize {
  const [width, height] = [pdfium.FPDF_GetPageWidthF(page), pdfium.FPDF_GetPageHeightF(page)];
  if (!(width > 0 && height > 0 && Number.isFinite(width + height)))
    throw new DecodeError("image_corrupt", "is truncated or damaged (its page has no size).");
  const scale = Math.min(PIXELS_A_POINT, MAX_OWN_SIDE / Math.max(width, height));
  return { width: width * scale, height: height * scale };
}

function draw(page: number, form: number, { width, height }: PictureSize): Picture {
  const bitmap = pdfium.FPDFBitmap_CreateEx(width, height, THREE_BYTES_A_PIXEL, 0, 0);
  if (!bitmap) throw new DecodeError("image_too_many_pixels", `cannot be drawn at ${width} × ${height} pixels.`);
  try {
    pdfium.FPDFBitmap_FillRect(bitmap, 0, 0, width, height, WHITE);
    pdfium.FPDF_RenderPageBitmap(bitmap, page, 0, 0, width, height, 0, WITH_ANNOTATIONS | RED_FIRST);
    if (form) pdfium.FPDF_FFLDraw(form, bitmap, page, 0, 0, width, height, 0, WITH_ANNOTATIONS | RED_FIRST);
    const [start, stride] = [pdfium.FPDFBitmap_GetBuffer(bitmap) >>> 0, pdfium.FPDFBitmap_GetStride(bitmap)];
    const pixels = new Uint8Array(width * height * 3);
    for (let y = 0; y < height; y++)
      pixels.set(runtime.HEAPU8.subarray(start + y * stride, start + y * stride + width * 3), y * width * 3);
    return { width, height, channels: 3, pixels };
  } finally {
    pdfium.FPDFBitmap_Destroy(bitmap);
  }
}
