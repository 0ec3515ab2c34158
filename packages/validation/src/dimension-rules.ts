import { inspect } from "node:util";
import { ConfigurationError, createIssue, type Rule, type ValidationIssue } from "@holdfast/core";
import { checkRuleOptions, type RuleOptions } from "./rule-options.js";

/** In pixels, as the image is displayed. */
export interface Dimensions {
  readonly width: number;
  readonly height: number;
}

type MaxOptions<Limit> = RuleOptions<{ readonly max: Limit }>;
type MinOptions<Limit> = RuleOptions<{ readonly min: Limit }>;

export function maxWidth(max: number, options: MaxOptions<number> = {}): Rule<object, object> {
  const issue = { code: "image_too_wide", message: `must not be wider than ${max} pixels`, params: { max } };
  return dimensionRule("maxWidth", [max], ({ width }) => width <= max, issue, options);
}

export function minWidth(min: number, options: MinOptions<number> = {}): Rule<object, object> {
  const issue = { code: "image_too_narrow", message: `must be at least ${min} pixels wide`, params: { min } };
  return dimensionRule("minWidth", [min], ({ width }) => width >= min, issue, options);
}

export function maxHeight(max: number, options: MaxOptions<number> = {}): Rule<object, object> {
  const issue = { code: "image_too_tall", message: `must not be taller than ${max} pixels`, params: { max } };
  return dimensionRule("maxHeight", [max], ({ height }) => height <= max, issue, options);
}

export function minHeight(min: number, options: MinOptions<number> = {}): Rule<object, object> {
  const issue = { code: "image_too_short", message: `must be at least ${min} pixels tall`, params: { min } };
  return dimensionRule("minHeight", [min], ({ height }) => height >= min, issue, options);
}

/**
 * @example
 * maxDimensions({ width: 5000, height: 5000 });
 */
export function maxDimensions(max: Dimensions, options: MaxOptions<Dimensions> = {}): Rule<object, object> {
  const message = `must not be larger than ${max?.width} × ${max?.height} pixels`;
  const fits = ({ width, height }: Dimensions): boolean => width <= max.width && height <= max.height;
  const issue = { code: "image_too_large", message, params: { max } };
  return dimensionRule("maxDimensions", [max?.width, max?.height], fits, issue, options);
}

export function minDimensions(min: Dimensions, options: MinOptions<Dimensions> = {}): Rule<object, object> {
  const message = `must be at least ${min?.width} × ${min?.height} pixels`;
  const fits = ({ width, height }: Dimensions): boolean => width >= min.width && height >= min.height;
  const issue = { code: "image_too_small", message, params: { min } };
  return dimensionRule("minDimensions", [min?.width, min?.height], fits, issue, options);
}

function dimensionRule<P extends ValidationIssue["params"]>(
  rule: string,
  limits: readonly number[],
  fits: (dimensions: Dimensions) => boolean,
  issue: ValidationIssue & { readonly params: P },
  options: RuleOptions<P>,
): Rule<object, object> {
  checkRuleOptions(options, rule);
  if (!limits.every((limit) => Number.isSafeInteger(limit) && limit > 0)) {
    const expected = limits.length > 1 ? "{ width, height } in whole pixels" : "a whole number of pixels";
    throw new ConfigurationError(`${rule}() takes ${expected}, not ${inspect(Object.values(issue.params)[0])}.`);
  }
  return ({ metadata: { width, height } }) => {
    if (width === undefined || height === undefined) {
      throw new ConfigurationError(
        `${rule}() needs the image's size. Add dimensions() from @holdfast/metadata to the uploader's \`metadata\`.`,
      );
    }
    if (typeof width !== "number" || typeof height !== "number") {
      return createIssue({ ...issue, code: "not_an_image", message: "must be an image" }, options.message);
    }
    return fits({ width, height }) ? undefined : createIssue(issue, options.message);
  };
}
