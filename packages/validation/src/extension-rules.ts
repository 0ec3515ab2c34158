import { createIssue, type FileInfo, type Rule } from "@holdfast/core";
import { checkedChoices, listChoices } from "./choices.js";
import { infoRule } from "./info-rule.js";
import { checkRuleOptions, type RuleOptions } from "./rule-options.js";

const EXTENSION = /^\.?[^\s./\\*,]+(?:\.[^\s./\\*,]+)*$/;

/**
 * Refuses a name that ends in anything else, and a file with no name.
 *
 * @example
 * allowExtensions(["jpg", ".JPEG", "tar.gz"]);
 */
export function allowExtensions(
  extensions: readonly string[],
  options: RuleOptions<{ readonly allowed: readonly string[]; readonly extension: string | null }> = {},
): Rule<object, object> {
  checkRuleOptions(options, "allowExtensions");
  const allowed = checkedExtensions(extensions, "allowExtensions");
  const message = `must have the extension ${listChoices(allowed.map((extension) => `.${extension}`))}`;
  const check = ({ filename, extension }: FileInfo) =>
    endingOf(filename, allowed)
      ? undefined
      : createIssue({ code: "extension_not_allowed", message, params: { allowed, extension } }, options.message);
  return infoRule(check);
}

/** Refuses a name that ends in one of these. */
export function denyExtensions(
  extensions: readonly string[],
  options: RuleOptions<{ readonly denied: readonly string[]; readonly extension: string }> = {},
): Rule<object, object> {
  checkRuleOptions(options, "denyExtensions");
  const denied = checkedExtensions(extensions, "denyExtensions");
  const check = ({ filename }: FileInfo) => {
    // Windows drops trailing dots and spaces, so "setup.exe." is saved as a program.
    const extension = endingOf(filename?.replace(/[. ]+$/, ""), denied);
    if (!extension) return undefined;
    const message = `must not have the extension .${extension}`;
    return createIssue({ code: "extension_denied", message, params: { denied, extension } }, options.message);
  };
  return infoRule(check);
}

function checkedExtensions(extensions: readonly string[], rule: string): string[] {
  const usage = `${rule}() takes a list of extensions such as ["jpg", "png"]`;
  return checkedChoices(extensions, EXTENSION, usage).map((extension) => extension.replace(/^\./, ""));
}

function endingOf(filename: string | null | undefined, extensions: readonly string[]): string | undefined {
  const name = filename?.toLowerCase();
  return extensions.find((extension) => name?.endsWith(`.${extension}`));
}
