import { inspect } from "node:util";
import { ConfigurationError, formatSize } from "@holdfast/core";

/** Bytes, or text such as `"10 MB"`, in which a kilobyte is 1024 bytes. */
export type Size = number | string;

const SIZE = /^(\d+(?:\.\d+)?) ?(?:([kmgt])i?b|b|bytes?)?$/i;

/** The limit in bytes, and as a message should state it. */
export function parseSize(
  size: Size,
  rule: string,
  round: (value: number) => number,
): { bytes: number; label: string } {
  const [, amount, prefix] = (typeof size === "string" && SIZE.exec(size.trim())) || [];
  const power = prefix ? "kmgt".indexOf(prefix.toLowerCase()) + 1 : 0;
  const bytes = typeof size === "number" ? size : round(Number(amount) * 1024 ** power);
  if (!Number.isSafeInteger(bytes) || bytes < 0) {
    throw new ConfigurationError(`${rule}() takes a whole number of bytes or text like "10 MB", not ${inspect(size)}.`);
  }
  return { bytes, label: prefix ? `${Number(amount)} ${prefix.toUpperCase()}B` : formatSize(bytes, { round }) };
}
