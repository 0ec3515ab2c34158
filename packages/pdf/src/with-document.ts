import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { DecodeError } from "@holdfast/core/decoder";
import { pdfium, runtime } from "./pdfium.js";

const [WRONG_PASSWORD, UNKNOWN_SECURITY] = [4, 5];
// PDFium's offsets have 32 bits here.
const MAX_FILE_BYTES = 2 ** 32 - 1;

/** An `FPDF_FILEACCESS`: the file's length, a function that reads a block of it, and that function's first argument. */
const access = runtime.wasmExports.malloc(12);
let readFailure: unknown;

const readBlock = runtime.addFunction((descriptor, position, into, length) => {
  try {
    return Number(readSync(descriptor, runtime.HEAPU8, into >>> 0, length, position >>> 0) === length);
  } catch (error) {
    readFailure = error;
    return 0;
  }
}, "iiiii");

/** Opens a PDF without loading it: PDFium reads from the file just the objects that it needs. */
export async function withDocument<T>(path: string, use: (document: number) => Promise<T>): Promise<T> {
  const descriptor = openSync(path, "r");
  let document = 0;
  readFailure = undefined;
  try {
    const { size } = fstatSync(descriptor);
    if (size > MAX_FILE_BYTES) throw new DecodeError("image_format_unsupported", "is a PDF of 4 GiB or more.");
    runtime.HEAPU32.set([size, readBlock, descriptor], access >>> 2);
    document = pdfium.FPDF_LoadCustomDocument(access, "");
    if (!document) throw readFailure ?? refusal(pdfium.FPDF_GetLastError());
    const result = await use(document);
    if (readFailure) throw readFailure;
    return result;
  } finally {
    if (document) pdfium.FPDF_CloseDocument(document);
    closeSync(descriptor);
  }
}

function refusal(code: number): DecodeError {
  if (code === WRONG_PASSWORD) return new DecodeError("password_protected", "is protected by a password.");
  if (code === UNKNOWN_SECURITY) return new DecodeError("password_protected", "is encrypted for certain readers only.");
  return new DecodeError("image_corrupt", "is truncated or damaged (its structure is not that of a PDF).");
}
