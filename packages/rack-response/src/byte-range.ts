/** Both ends count. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

const SINGLE_RANGE = /^bytes=[ \t]*(\d*)-(\d*)[ \t]*$/i;

/**
 * The bytes that a Range header asks for (RFC 9110, section 14.1.2). Null means that the header is ignored, as one
 * that is malformed, in another unit or of several ranges may be.
 */
export function parseRange(header: string, size: number): Span | "unsatisfiable" | null {
  const [, first, last] = SINGLE_RANGE.exec(header) ?? [];
  if (!first) return last ? lastBytes(Number(last), size) : null;
  const start = Number(first);
  const end = last ? Number(last) : Number.POSITIVE_INFINITY;
  if (end < start) return null;
  return start < size ? { start, end: Math.min(end, size - 1) } : "unsatisfiable";
}

function lastBytes(count: number, size: number): Span | "unsatisfiable" | null {
  if (count === 0) return "unsatisfiable";
  // No Content-Range can describe the whole of an empty file.
  return size === 0 ? null : { start: Math.max(0, size - count), end: size - 1 };
}
