// libheif-js wraps too little of libheif for a photo's colours, so this calls the C functions that it also exports.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { DecodeError } from "@holdfast/core/decoder";

/** Each is `heif_…` in libheif's headers. Every argument and result is a number or a pointer. */
type FunctionName =
  | `context_${"alloc" | "free" | "get_primary_image_handle" | "get_security_limits"}`
  | `context_${"read_from_memory_without_copy" | "set_max_decoding_threads"}`
  | `image_handle_${"get_width" | "get_height" | "has_alpha_channel" | "is_premultiplied_alpha" | "release"}`
  | `image_handle_get_${"raw_color_profile" | "raw_color_profile_size" | "nclx_color_profile"}`
  | `image_${"get_width" | "get_height" | "get_plane_readonly" | "get_decoding_warnings" | "release"}`
  | "decode_image"
  | "nclx_color_profile_free";

type Module = Record<`_heif_${FunctionName}` | "_malloc" | "_free", (...values: number[]) => number> & {
  /** Replaced whenever the memory grows. */
  readonly HEAPU8: Buffer;
};

const [UNSUPPORTED_FILE_TYPE, UNSUPPORTED_FEATURE, MEMORY, NO_DECODER] = [3, 4, 6, 11];

const require = createRequire(import.meta.url);
const ignore = (): void => {};

export const libheif: Module = require("libheif-js/libheif-wasm/libheif.js")({
  wasmBinary: readFileSync(require.resolve("libheif-js/libheif-wasm/libheif.wasm")),
  print: ignore,
  printErr: ignore,
});

/** Where a function puts its `heif_error`: a code, a subcode and a message. */
export const status: number = libheif._malloc(12);
/** Where a function puts what it gives besides. */
export const output: number = libheif._malloc(4);

export function memory(): DataView {
  return new DataView(libheif.HEAPU8.buffer);
}

export function numberAt(pointer: number): number {
  return memory().getUint32(pointer, true);
}

/** Calls a function that returns a `heif_error`, and gives what it wrote to `output`. */
export function checked(name: FunctionName, ...values: number[]): number {
  libheif[`_heif_${name}`](status, ...values);
  if (numberAt(status) !== 0) throw failure();
  return numberAt(output);
}

/** The error that `status` holds. */
export function failure(): DecodeError {
  const [code, text] = [numberAt(status), numberAt(status + 8)];
  const bytes = libheif.HEAPU8.subarray(text, libheif.HEAPU8.indexOf(0, text));
  const reason = new TextDecoder().decode(bytes).trim();
  if (code === MEMORY) return new DecodeError("image_too_many_pixels", `is too large to decode (${reason}).`);
  return [UNSUPPORTED_FILE_TYPE, UNSUPPORTED_FEATURE, NO_DECODER].includes(code)
    ? new DecodeError("image_format_unsupported", `is a HEIC of a kind that cannot be read (${reason}).`)
    : new DecodeError("image_corrupt", `is truncated or damaged (${reason}).`);
}
