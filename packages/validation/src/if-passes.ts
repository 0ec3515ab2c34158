import {
  type AnyRecord,
  ConfigurationError,
  checkRules,
  type FileContent,
  type FileInfo,
  type Rule,
  type Scope,
  type ValidationIssue,
} from "@holdfast/core";

/**
 * Runs `rules` only on a file that passes `condition`. A file that fails it is refused with that issue alone.
 *
 * @example
 * ifPasses(allowMimeTypes(["image/*"]), [maxWidth(5000), maxHeight(5000)]);
 */
export function ifPasses<M extends object = object, R extends object = AnyRecord>(
  condition: Rule<NoInfer<M>, R>,
  rules: readonly Rule<NoInfer<M>, R>[],
): Rule<M, R> {
  if (!Array.isArray(rules) || ![condition, ...rules].every((rule) => typeof rule === "function")) {
    throw new ConfigurationError("ifPasses() takes a rule, and a list of the rules to run when it passes.");
  }
  const stages = [[condition], rules];
  const check = (file: FileContent<M>, scope: Scope<R>) => firstIssues(stages, file, scope);
  const prechecks = stages.map((stage) => stage.flatMap((rule) => rule.precheck ?? []));
  if (prechecks.flat().length === 0) return check;

  // A file has to pass both stages in the end, so the limits of either hold for it.
  const limit = (key: "minSize" | "maxSize", tightest: (...sizes: number[]) => number): number | undefined => {
    const sizes = prechecks.flat().flatMap((precheck) => precheck[key] ?? []);
    return sizes.length > 0 ? tightest(...sizes) : undefined;
  };
  const maxSize = limit("maxSize", Math.min);
  const announced = (file: FileInfo, scope: Scope<R>) => {
    // A stream that was stopped has only its declared type, which should not take the blame for its size.
    const isOversized = maxSize !== undefined && file.size !== null && file.size > maxSize;
    const checks = prechecks.map((stage) =>
      stage
        .filter((precheck) => !isOversized || precheck.maxSize !== undefined)
        .map((precheck) => precheck.check.bind(precheck)),
    );
    // These checks read no content, so the announcement is all the file that they need.
    return firstIssues(checks, file as FileContent, scope);
  };
  const precheck = { minSize: limit("minSize", Math.max), maxSize, check: announced };
  return Object.assign(check, { precheck });
}

async function firstIssues<M extends object, R extends object>(
  stages: readonly (readonly Rule<M, R>[])[],
  file: FileContent<M>,
  scope: Scope<R>,
): Promise<ValidationIssue[]> {
  for (const stage of stages) {
    const issues = await checkRules(stage, file, scope);
    if (issues.length > 0) return issues;
  }
  return [];
}
