import { createIssue, type FileInfo, type Rule } from "@holdfast/core";
import { infoRule } from "./info-rule.js";
import { parseSize, type Size } from "./parse-size.js";
import { checkRuleOptions, type RuleOptions } from "./rule-options.js";

/**
 * Refuses a larger file, and stops a stream as soon as it passes the limit.
 *
 * @example
 * maxSize("10 MB", { message: "is too heavy" });
 */
export function maxSize(size: Size, options: RuleOptions<{ readonly max: number }> = {}): Rule<object, object> {
  checkRuleOptions(options, "maxSize");
  const { bytes: max, label } = parseSize(size, "maxSize", Math.floor);
  const message = `must not be larger than ${label}`;
  const check = (file: FileInfo) =>
    file.size !== null && file.size > max
      ? createIssue({ code: "file_too_large", message, params: { max } }, options.message)
      : undefined;
  return infoRule(check, { maxSize: max });
}

/** Refuses a smaller file. `minSize(1)` refuses an empty one. */
export function minSize(size: Size, options: RuleOptions<{ readonly min: number }> = {}): Rule<object, object> {
  checkRuleOptions(options, "minSize");
  const { bytes: min, label } = parseSize(size, "minSize", Math.ceil);
  const message = min === 1 ? "must not be empty" : `must not be smaller than ${label}`;
  const check = (file: FileInfo) =>
    file.size !== null && file.size < min
      ? createIssue({ code: "file_too_small", message, params: { min } }, options.message)
      : undefined;
  return infoRule(check, { minSize: min });
}
