const APP0 = 0xe0;
const APP15 = 0xef;
const COMMENT = 0xfe;
const START_OF_SCAN = 0xda;
const END_OF_IMAGE = 0xd9;

// The application segments that change how the pixels look.
const NEEDED = /^(?:JFIF\0|ICC_PROFILE\0|Adobe)/;

/**
 * The same compressed pixels without EXIF, XMP, IPTC or comments, and without what follows the image, where phones
 * put previews and videos with locations of their own. Null when the file departs from T.81, annex B.
 */
export function stripJpeg(jpeg: Buffer): Buffer | null {
  const kept = [jpeg.subarray(0, 2)];
  for (let start = 2; jpeg[start] === 0xff; ) {
    const marker = jpeg[start + 1] as number;
    if (marker === END_OF_IMAGE) return Buffer.concat([...kept, jpeg.subarray(start, start + 2)]);
    if (start + 4 > jpeg.length || marker < 0xc0 || marker === 0xff) break;
    const headerEnd = start + 2 + jpeg.readUInt16BE(start + 2);
    const end = marker === START_OF_SCAN ? endOfScan(jpeg, headerEnd) : headerEnd;
    const isMetadata = marker === COMMENT || (marker >= APP0 && marker <= APP15);
    if (!isMetadata || NEEDED.test(jpeg.toString("latin1", start + 4, start + 16)))
      kept.push(jpeg.subarray(start, end));
    start = end;
  }
  return null;
}

// Inside a scan, 0xFF is followed by a stuffed zero or a restart marker.
function endOfScan(jpeg: Buffer, start: number): number {
  for (let at = jpeg.indexOf(0xff, start); at !== -1; at = jpeg.indexOf(0xff, at + 1)) {
    const next = jpeg[at + 1] ?? 0;
    if (next !== 0 && next !== 0xff && (next < 0xd0 || next > 0xd7)) return at;
  }
  return jpeg.length;
}
