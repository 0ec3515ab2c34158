import { checkOptions, type IssueMessage } from "@holdfast/core";

export interface RuleOptions<P extends object> {
  /** Replaces the message. It is shown after the field's name. */
  readonly message?: IssueMessage<P> | undefined;
}

export function checkRuleOptions(options: object, rule: string): void {
  const isMessage = (value: unknown): boolean => typeof value === "string" || typeof value === "function";
  checkOptions(options, { message: ["a string or a function", isMessage] }, `${rule}()`);
}
