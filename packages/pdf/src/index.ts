export { type PageCountOptions, pageCount } from "./page-count.js";
export { type PdfPageOptions, pdfPage } from "./pdf-page.js";
