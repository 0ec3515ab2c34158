import { type AttachedModel, ConfigurationError, checkOptions, type OptionCheck } from "@holdfast/core";
import type { FindingsOptions } from "../report/findings.js";

export interface CommandProgress {
  /** What is going on, in words for a person: "Reading Photo". */
  readonly step: string;
  /** The rows or files that this step has been through. */
  readonly done: number;
}

export interface CommandOptions extends FindingsOptions {
  /** From the ORM adapter's `attachedModels`. */
  readonly models: readonly AttachedModel[];
  /** How many rows or files are worked on at once. 4 by default. */
  readonly concurrency?: number | undefined;
  readonly signal?: AbortSignal | undefined;
  readonly onProgress?: ((progress: CommandProgress) => void) | undefined;
}

export const DEFAULT_CONCURRENCY = 4;

export const BOOLEAN: OptionCheck = ["true or false", (value) => typeof value === "boolean"];
export const NAME: OptionCheck = ["a name", (value) => typeof value === "string" && value !== ""];
export const NAMES: OptionCheck = [
  "an array of one or more names",
  (value) => Array.isArray(value) && value.length > 0 && value.every(NAME[1]),
];
export const SECONDS: OptionCheck = [
  "a number of seconds from 0",
  (value) => Number.isFinite(value) && (value as number) >= 0,
];
export const oneOf = (...choices: readonly string[]): OptionCheck => [
  choices.map((choice) => `"${choice}"`).join(" or "),
  (value) => choices.includes(value as string),
];

const FUNCTION: OptionCheck = ["a function", (value) => typeof value === "function"];
const wholeNumber = (least: number): OptionCheck => [
  `a whole number from ${least}`,
  (value) => Number.isInteger(value) && (value as number) >= least,
];

const COMMON: Readonly<Record<keyof CommandOptions, OptionCheck>> = {
  models: [
    "an array from attachedModels(), not the ORM's own models",
    (value) => Array.isArray(value) && value.every((model) => FUNCTION[1](model?.rows) && model.attachments),
  ],
  concurrency: wholeNumber(1),
  limit: wholeNumber(0),
  signal: ["an AbortSignal", (value) => value instanceof AbortSignal],
  onProgress: FUNCTION,
  onFinding: FUNCTION,
};

export function checkCommandOptions(
  options: CommandOptions,
  own: Readonly<Record<string, OptionCheck>>,
  command: string,
): void {
  checkOptions(options ?? {}, { ...COMMON, ...own }, command);
  if (!options?.models?.length) {
    throw new ConfigurationError(
      `${command} has no \`models\` to work on. Call attachedModels() after the attachments are declared.`,
    );
  }
}
