import type { ValidationIssue } from "./validation-errors.js";

/** Replaces an issue's message: text, or a function of the issue's `params` and `code`. */
export type IssueMessage<P extends object = ValidationIssue["params"]> = string | ((params: P, code: string) => string);

/** For `checkOptions`. */
export const MESSAGE_OPTION = [
  "a string or a function",
  (value: unknown): boolean => typeof value === "string" || typeof value === "function",
] as const;

/** The issue, with the user's `message` in place of its own when there is one. */
export function createIssue<P extends ValidationIssue["params"]>(
  issue: ValidationIssue & { readonly params: P },
  message?: IssueMessage<P>,
): ValidationIssue {
  if (message === undefined) return issue;
  return { ...issue, message: typeof message === "function" ? message(issue.params, issue.code) : message };
}
