import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { DecodeError, type Picture, type PictureSize } from "@holdfast/core/decoder";
import { checked, failure, libheif, memory, numberAt, output, status } from "./libheif.js";
import type { HeicTask } from "./task.js";

const [RGB_SPACE, INTERLEAVED_RGB, INTERLEAVED_RGBA, INTERLEAVED_PLANE] = [1, 10, 11, 10];
const INVALID_INPUT = 2;
/** Its subcodes for data that ends early, and for a tile with no configuration, no data or no item. */
const LOST_PIXELS = [100, 106, 117, 119];
const MAX_FILE_BYTES = 2 ** 30;
// A tile, or a picture before its crop, may be larger than what is shown.
const SPARE_PIXELS = 4096 ** 2;

/** libheif joins the tiles, and crops, turns and mirrors the result as the file says. */
export async function primaryImage(
  { path, maxPixels }: HeicTask,
  approve: (size: PictureSize) => Promise<unknown>,
): Promise<Picture> {
  const file = load(path);
  const context = libheif._heif_context_alloc();
  let handle = 0;
  try {
    // This build has no threads, and fails on a grid when it tries to start one.
    libheif._heif_context_set_max_decoding_threads(context, 0);
    checked("context_read_from_memory_without_copy", context, file.pointer, file.size, 0);
    handle = checked("context_get_primary_image_handle", context, output);
    await approve({
      width: libheif._heif_image_handle_get_width(handle),
      height: libheif._heif_image_handle_get_height(handle),
    });
    limitPixels(context, maxPixels + SPARE_PIXELS);
    return { ...decode(handle), colours: profileOf(handle) ?? codesOf(handle) };
  } finally {
    if (handle) libheif._heif_image_handle_release(handle);
    libheif._heif_context_free(context);
    libheif._free(file.pointer);
  }
}

function load(path: string): { pointer: number; size: number } {
  const descriptor = openSync(path, "r");
  try {
    const { size } = fstatSync(descriptor);
    const pointer = size <= MAX_FILE_BYTES ? libheif._malloc(size) : 0;
    if (!pointer) throw new DecodeError("image_too_many_pixels", "is too large to decode: a HEIC may have 1 GiB.");
    return { pointer, size: readSync(descriptor, libheif.HEAPU8, pointer, size, 0) };
  } finally {
    closeSync(descriptor);
  }
}

/** For a file whose header understates its pixels. The field is `max_image_size_pixels`. */
function limitPixels(context: number, pixels: number): void {
  memory().setBigUint64(libheif._heif_context_get_security_limits(context) + 8, BigInt(pixels), true);
}

function decode(handle: number): Picture {
  const channels = libheif._heif_image_handle_has_alpha_channel(handle) ? 4 : 3;
  const image = checked(
    "decode_image",
    handle,
    output,
    RGB_SPACE,
    channels === 4 ? INTERLEAVED_RGBA : INTERLEAVED_RGB,
    0,
  );
  try {
    checkWarnings(image);
    const width = libheif._heif_image_get_width(image, INTERLEAVED_PLANE);
    const height = libheif._heif_image_get_height(image, INTERLEAVED_PLANE);
    const plane = libheif._heif_image_get_plane_readonly(image, INTERLEAVED_PLANE, output);
    const [stride, length] = [numberAt(output), width * channels];
    const pixels = new Uint8Array(length * height);
    for (let y = 0, at = plane; y < height; y++, at += stride)
      pixels.set(libheif.HEAPU8.subarray(at, at + length), y * length);
    if (channels === 4 && libheif._heif_image_handle_is_premultiplied_alpha(handle)) unpremultiply(pixels);
    return { width, height, channels, pixels };
  } finally {
    libheif._heif_image_release(image);
  }
}

/** A tile that cannot be read is only a warning, and leaves a hole. Other warnings are raised by sound photos too. */
function checkWarnings(image: number): void {
  for (let index = 0; libheif._heif_image_get_decoding_warnings(image, index, status, 1) > 0; index++) {
    if (numberAt(status) !== INVALID_INPUT || LOST_PIXELS.includes(numberAt(status + 4))) throw failure();
  }
}

function unpremultiply(pixels: Uint8Array): void {
  const clamped = new Uint8ClampedArray(pixels.buffer);
  for (let at = 0; at < clamped.length; at += 4) {
    const scale = 255 / (clamped[at + 3] || 255);
    for (let sample = at; sample < at + 3; sample++) clamped[sample] = (clamped[sample] as number) * scale;
  }
}

function profileOf(handle: number): Picture["colours"] {
  const size = libheif._heif_image_handle_get_raw_color_profile_size(handle);
  const pointer = size && libheif._malloc(size);
  if (!pointer) return undefined;
  try {
    checked("image_handle_get_raw_color_profile", handle, pointer);
    return Uint8Array.from(libheif.HEAPU8.subarray(pointer, pointer + size));
  } finally {
    libheif._free(pointer);
  }
}

function codesOf(handle: number): Picture["colours"] {
  libheif._heif_image_handle_get_nclx_color_profile(status, handle, output);
  if (numberAt(status) !== 0) return undefined;
  const nclx = numberAt(output);
  const codes = { primaries: numberAt(nclx + 4), transfer: numberAt(nclx + 8) };
  libheif._heif_nclx_color_profile_free(nclx);
  return codes;
}
