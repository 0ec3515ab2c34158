import type { ValidationIssue } from "../errors/validation-errors.js";

export interface Limits {
  readonly min: number;
  readonly max: number;
}

export const DEFAULT_MAX = 1000;

/**
 * What is wrong with going from `before` files to `after`. `before` is null for a new record. A list that breaks a limit
 * already, as when the limit has changed, may still be reordered or brought nearer to it.
 */
export function countIssues({ min, max }: Limits, before: number | null, after: number): ValidationIssue[] {
  if (after > max && after > (before ?? 0)) {
    return [{ code: "too_many_files", message: `must not have more than ${files(max)}`, params: { max } }];
  }
  if (after < min && after < (before ?? min)) {
    return [{ code: "too_few_files", message: `must have at least ${files(min)}`, params: { min } }];
  }
  return [];
}

const files = (count: number): string => `${count} ${count === 1 ? "file" : "files"}`;
