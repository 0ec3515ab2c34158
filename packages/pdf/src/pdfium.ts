import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { init, type WrappedPdfiumModule } from "@embedpdf/pdfium";

/** What is used of Emscripten's runtime, whose own types the package does not bring along. */
interface Runtime {
  /** Replaced whenever the memory grows. */
  readonly HEAPU8: Uint8Array;
  readonly HEAPU32: Uint32Array;
  readonly wasmExports: { malloc(bytes: number): number };
  addFunction(callback: (...values: number[]) => number, signature: string): number;
}

const wasmBinary = readFileSync(createRequire(import.meta.url).resolve("@embedpdf/pdfium/pdfium.wasm"));
const ignore = (): void => {};

export const pdfium: WrappedPdfiumModule = await init({ wasmBinary, print: ignore, printErr: ignore });
export const runtime = pdfium.pdfium as unknown as Runtime;

pdfium.PDFiumExt_Init();
