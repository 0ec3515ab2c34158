const SAMPLE_UNITS = 8192;

interface Encoding {
  readonly bom: number;
  readonly unitBytes: 1 | 2 | 4;
  readonly isBigEndian: boolean;
}

const BYTES: Encoding = { bom: 0, unitBytes: 1, isBigEndian: false };

const MARKS: readonly (readonly [mark: readonly number[], unitBytes: 1 | 2 | 4, isBigEndian: boolean])[] = [
  [[0xef, 0xbb, 0xbf], 1, false],
  [[0xff, 0xfe, 0, 0], 4, false],
  [[0, 0, 0xfe, 0xff], 4, true],
  [[0xff, 0xfe], 2, false],
  [[0xfe, 0xff], 2, true],
];

/**
 * The head as text, or null when it is binary. Only its ASCII is meaningful: that is all that tells formats apart,
 * and it is the same in UTF-8 and every legacy code page. `tolerance` is the share of control characters to overlook.
 */
export function decodeText(head: Buffer, tolerance = 0): string | null {
  const marked = MARKS.find(([mark]) => mark.every((byte, index) => head[index] === byte));
  if (marked) {
    const encoding = { bom: marked[0].length, unitBytes: marked[1], isBigEndian: marked[2] };
    return isText(head, encoding, tolerance) ? decode(head, encoding) : null;
  }
  if (isText(head, BYTES, tolerance)) return decode(head, BYTES);
  for (const isBigEndian of [false, true]) {
    const encoding: Encoding = { bom: 0, unitBytes: 2, isBigEndian };
    if (isText(head, encoding, tolerance) && isUnmarkedUtf16(head, encoding)) return decode(head, encoding);
  }
  return null;
}

function isText(head: Buffer, encoding: Encoding, tolerance: number): boolean {
  const units = Math.min(unitCount(head, encoding), SAMPLE_UNITS);
  let spare = Math.ceil(units * tolerance);
  for (let index = 0; index < units; index++) {
    if (isControl(unitAt(head, encoding, index)) && --spare < 0) return false;
  }
  return true;
}

// Text has tabs and line breaks, and at times bells, backspaces, escapes, DOS's end mark and ASCII's separators.
function isControl(unit: number): boolean {
  return unit < 0x07 || (unit > 0x0d && unit < 0x1a) || unit === 0xffff || unit > 0x10ffff;
}

// Nearly any bytes are valid UTF-16. Real text in any script also has ASCII spaces, digits, commas or line breaks.
function isUnmarkedUtf16(head: Buffer, encoding: Encoding): boolean {
  const units = Math.min(unitCount(head, encoding), SAMPLE_UNITS);
  let ascii = 0;
  for (let index = 0; index < units; index++) {
    const unit = unitAt(head, encoding, index);
    if (unit < 0x7f && (unit >= 0x20 || unit === 0x09 || unit === 0x0a || unit === 0x0d)) ascii++;
  }
  return head.length % 2 === 0 && ascii >= Math.max(2, units / 8);
}

function decode(head: Buffer, encoding: Encoding): string {
  if (encoding.unitBytes === 1) return head.toString("latin1", encoding.bom);
  const narrow = Buffer.allocUnsafe(unitCount(head, encoding));
  for (let index = 0; index < narrow.length; index++) narrow[index] = Math.min(unitAt(head, encoding, index), 0xff);
  return narrow.toString("latin1");
}

function unitCount(head: Buffer, { bom, unitBytes }: Encoding): number {
  return Math.floor((head.length - bom) / unitBytes);
}

function unitAt(head: Buffer, { bom, unitBytes, isBigEndian }: Encoding, index: number): number {
  const offset = bom + index * unitBytes;
  if (unitBytes === 1) return head[offset] as number;
  return isBigEndian ? head.readUIntBE(offset, unitBytes) : head.readUIntLE(offset, unitBytes);
}
