const START_OF_IMAGE = 0xd8;
export const END_OF_IMAGE = 0xd9;
export const START_OF_SCAN = 0xda;
export const END_MARKER: Buffer = Buffer.from([0xff, END_OF_IMAGE]);

export interface Segment {
  readonly marker: number;
  /** From the marker on. A scan's compressed pixels are not among them. */
  readonly header: Buffer;
  /** The header and, for a scan, its compressed pixels. */
  readonly bytes: Buffer;
}

/**
 * The segments of the first picture, after its start marker and up to its end marker if it has one (T.81, annex B).
 * Stray bytes between them are passed over, as decoders do.
 */
export function* jpegSegments(jpeg: Buffer): Generator<Segment> {
  for (let start = nextMarker(jpeg, 2); start < jpeg.length; ) {
    const marker = jpeg.readUInt8(start + 1);
    if (marker === END_OF_IMAGE) yield { marker, header: END_MARKER, bytes: END_MARKER };
    if (marker === END_OF_IMAGE || marker === START_OF_IMAGE || start + 4 > jpeg.length) return;
    const headerEnd = start + 2 + Math.max(2, jpeg.readUInt16BE(start + 2));
    if (headerEnd > jpeg.length) return;
    const next = nextMarker(jpeg, headerEnd);
    const header = jpeg.subarray(start, headerEnd);
    yield { marker, header, bytes: marker === START_OF_SCAN ? jpeg.subarray(start, next) : header };
    start = next;
  }
}

/** Whether a segment is a frame header, which names the coding process (T.81, table B.1). */
export function isFrame({ marker }: Segment): boolean {
  return marker >= 0xc0 && marker <= 0xcf && marker !== 0xc4 && marker !== 0xc8 && marker !== 0xcc;
}

/** Whether a segment is an application's or a comment, which decoders pass over. */
export function isAside({ marker }: Segment): boolean {
  return (marker >= 0xe0 && marker <= 0xef) || marker === 0xfe;
}

export function isLosslessJpeg(jpeg: Buffer): boolean {
  for (const segment of jpegSegments(jpeg)) if (isFrame(segment)) return (segment.marker & 3) === 3;
  return false;
}

export function hasEndMarker(jpeg: Buffer): boolean {
  for (const { marker } of jpegSegments(jpeg)) if (marker === END_OF_IMAGE) return true;
  return false;
}

// A stuffed zero, a fill byte and a restart marker all follow 0xFF without starting a segment.
function nextMarker(jpeg: Buffer, start: number): number {
  for (let at = jpeg.indexOf(0xff, start); at !== -1; at = jpeg.indexOf(0xff, at + 1)) {
    const next = jpeg[at + 1] ?? 0;
    if (next > 1 && next !== 0xff && (next < 0xd0 || next > 0xd7)) return at;
  }
  return jpeg.length;
}
