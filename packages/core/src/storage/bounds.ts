import { ConfigurationError } from "../errors/holdfast-error.js";
import type { ByteRange, ListOptions, OpenOptions } from "./storage.js";

const DEFAULT_PAGE_LIMIT = 1000;

/**
 * A range as `subarray` takes it: the offset of its first byte and the offset after its last, both within `size`.
 * The two are equal when there is nothing to read.
 */
export function rangeOffsets(range: ByteRange | undefined, size: number): [from: number, to: number] {
  if (!range) return [0, size];
  const { start, end = Infinity } = range;
  if (!Number.isInteger(start) || start < 0 || !(Number.isInteger(end) || end === Infinity)) {
    throw new ConfigurationError(`\`range\` must hold whole numbers and start at 0 or later, not ${start} to ${end}.`);
  }
  const from = Math.min(start, size);
  return [from, Math.max(from, Math.min(end + 1, size))];
}

/** The most files that a page of `list` may hold: `limit`, or 1,000. */
export function pageLimit({ limit = DEFAULT_PAGE_LIMIT }: Pick<ListOptions, "limit">): number {
  if (Number.isInteger(limit) && limit > 0) return limit;
  throw new ConfigurationError(`\`limit\` must be a whole number above 0, not ${limit}.`);
}

/** Stricter than a storage needs to be: from a user, a range that ends before it starts is a mistake. */
export function checkedRange(options: OpenOptions): OpenOptions {
  if (!options.range) return options;
  const { start, end = start } = options.range;
  if (Number.isSafeInteger(start) && Number.isSafeInteger(end) && start >= 0 && end >= start) return options;
  throw new ConfigurationError(`Cannot read bytes ${start} to ${end}. A range needs whole numbers, 0 <= start <= end.`);
}
