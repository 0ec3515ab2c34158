import { checkOptions, type IssueMessage, MESSAGE_OPTION } from "@holdfast/core";

export interface RuleOptions<P extends object> {
  /** Replaces the message. It is shown after the field's name. */
  readonly message?: IssueMessage<P> | undefined;
}

export function checkRuleOptions(options: object, rule: string): void {
  checkOptions(options, { message: MESSAGE_OPTION }, `${rule}()`);
}
