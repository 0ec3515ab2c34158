import type { FileInfo } from "../content/file-content.js";

export interface PictureSize {
  readonly width: number;
  readonly height: number;
}

/** The numbers by which ITU-T H.273 names a colour space, as HEIF and video files state them. */
export interface ColourCodes {
  readonly primaries: number;
  readonly transfer: number;
}

/** Upright, square pixels of 8 bits a channel, row after row from the top. */
export interface Picture extends PictureSize {
  /** RGB, or RGB and an alpha that is not premultiplied. */
  readonly channels: 3 | 4;
  readonly pixels: Uint8Array;
  /** An ICC profile, or codes. Without it, the pixels are sRGB. */
  readonly colours?: Uint8Array | ColourCodes | undefined;
}

export interface DecodeRequest {
  /**
   * Call it with the size that the file states, as it is shown, before any pixel is decoded. It gives the size that is
   * wanted, or throws when that takes too many pixels. Only a drawing, such as a page, is wanted larger than it is.
   */
  sizeFor(own: PictureSize & { readonly isDrawing?: boolean }): PictureSize;
  /** For a decoder that can learn a size only by decoding. */
  readonly maxPixels: number;
  readonly signal: AbortSignal | undefined;
}

/** Turns files that sharp cannot open into pictures, for the `decoders` option of `@holdfast/image`. */
export interface Decoder {
  /**
   * Whether the picture only stands for the file, as a page does for a document. Processors then leave the file as it
   * is, and it is stored even when it gives no picture.
   */
  readonly isPreview: boolean;
  /** Whether it takes a file that starts with `head`, which has up to 64 KiB. The type and name may be the sender's. */
  accepts(head: Buffer, file: Pick<FileInfo, "filename" | "mimeType">): boolean;
  /**
   * The file's picture, of the size that is wanted or larger, or null when it has none, as with sound alone.
   * It throws `DecodeError` when the file is at fault.
   */
  decode(path: string, request: DecodeRequest): Promise<Picture | null>;
}
