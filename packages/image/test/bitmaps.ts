export interface Bitmap {
  readonly width: number;
  /** Negative for rows from the top. */
  readonly height: number;
  readonly bits: number;
  readonly data: readonly number[] | Buffer;
  readonly headerBytes?: number;
  readonly compression?: number;
  readonly masks?: readonly number[];
  readonly palette?: readonly (readonly number[])[];
  readonly profile?: Buffer;
}

export function bmp(bitmap: Bitmap): Buffer {
  const { width, height, bits, data, headerBytes = 40, compression = 0, masks = [], palette = [], profile } = bitmap;
  const header = Buffer.alloc(14 + Math.max(headerBytes, masks.length > 0 ? 40 + 4 * masks.length : 0));
  const colours = palette.flatMap(([red, green, blue]) => [blue, green, red, ...(headerBytes === 12 ? [] : [0])]);
  header.write("BM");
  header.writeUInt32LE(header.length + colours.length + data.length, 2);
  header.writeUInt32LE(header.length + colours.length, 10);
  header.writeUInt32LE(headerBytes, 14);
  const fields =
    headerBytes === 12
      ? Uint16Array.of(width, height, 1, bits)
      : Int32Array.of(width, height, 1 + (bits << 16), compression, data.length, 0, 0, palette.length, 0, ...masks);
  Buffer.from(fields.buffer).copy(header, 18);
  if (profile) {
    header.write("DEBM", 70);
    header.writeUInt32LE(headerBytes + data.length, 126);
    header.writeUInt32LE(profile.length, 130);
  }
  return Buffer.concat([header, Buffer.from(colours), Buffer.from(data), profile ?? Buffer.alloc(0)]);
}
