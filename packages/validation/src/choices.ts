import { inspect } from "node:util";
import { ConfigurationError } from "@holdfast/core";

/** A rule's list in lower case, once every entry has been seen to match `pattern`. */
export function checkedChoices(choices: readonly string[], pattern: RegExp, usage: string): string[] {
  const isChoice = (choice: unknown): boolean => typeof choice === "string" && pattern.test(choice);
  if (!Array.isArray(choices) || choices.length === 0 || !choices.every(isChoice)) {
    throw new ConfigurationError(`${usage}, not ${inspect(choices)}.`);
  }
  return choices.map((choice) => choice.toLowerCase());
}

/** "a, b or c" */
export function listChoices(choices: readonly string[]): string {
  return [choices.slice(0, -1).join(", "), choices.at(-1)].filter(Boolean).join(" or ");
}
