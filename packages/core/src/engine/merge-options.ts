import { ConfigurationError } from "../errors/holdfast-error.js";
import { isPlainObject } from "../source/describe-value.js";
import type { StorageOptions } from "../storage/storage.js";
import type { Settings } from "./options.js";
import { secondsIn } from "./retention.js";

export type UntypedOptions = Partial<Omit<Settings, "on">> & { readonly on?: Settings["on"][number] };

export const DEFAULT_SETTINGS: Settings = {
  storages: {},
  metadata: [],
  validate: [],
  process: [],
  inputs: {},
  concurrency: 4,
  on: [],
};

/** Lists append, maps merge, and single values replace. */
export function mergeOptions(base: Settings, options: UntypedOptions): Settings {
  checkOptions(options, UPLOADER_OPTIONS, "an uploader");
  const merged = {
    ...base,
    ...options,
    storages: { ...base.storages, ...options.storages },
    metadata: [...base.metadata, ...(options.metadata ?? [])],
    validate: [...base.validate, ...(options.validate ?? [])],
    process: [...base.process, ...(options.process ?? [])],
    inputs: { ...base.inputs, ...options.inputs },
    concurrency: options.concurrency ?? base.concurrency,
    on: options.on ? [...base.on, options.on] : base.on,
    storageOptions: mergeByStorage(base.storageOptions, options.storageOptions),
    urlOptions: mergeByStorage(base.urlOptions, options.urlOptions),
  };
  if (merged.jobs && merged.promote === "on-save") {
    throw new ConfigurationError('`jobs` promotes on a worker, so it cannot go with `promote: "on-save"`. Drop one.');
  }
  return merged;
}

type ByStorage = Readonly<Record<string, StorageOptions>>;

function mergeByStorage(base: ByStorage = {}, added: ByStorage = {}): ByStorage {
  const merged = Object.entries(added).map(([name, options]) => [name, { ...base[name], ...options }]);
  return { ...base, ...Object.fromEntries(merged) };
}

export type OptionCheck = readonly [expected: string, test: (value: unknown) => boolean];

/** Refuses a misspelt option, which would otherwise switch a rule off in silence. */
export function checkOptions(options: object, checks: Readonly<Record<string, OptionCheck>>, owner: string): void {
  for (const [name, value] of Object.entries(options)) {
    const check = Object.hasOwn(checks, name) ? checks[name] : undefined;
    if (!check) {
      throw new ConfigurationError(
        `\`${name}\` is not an option of ${owner}. It takes ${Object.keys(checks).join(", ")}.`,
      );
    }
    if (value !== undefined && !check[1](value)) throw new ConfigurationError(`\`${name}\` must be ${check[0]}.`);
  }
}

const isFunction = (value: unknown): boolean => typeof value === "function";
const hasMethods = (value: unknown, names: readonly string[]): boolean =>
  names.every((name) => isFunction((value as Record<string, unknown> | null)?.[name]));
const mapOf = (test: (value: unknown) => boolean) => (value: unknown) =>
  isPlainObject(value) && Object.values(value).every(test);

export const oneOf = (...choices: readonly string[]): OptionCheck => [
  choices.map((choice) => `"${choice}"`).join(" or "),
  (value) => choices.includes(value as string),
];
export const BOOLEAN: OptionCheck = ["true or false", (value) => typeof value === "boolean"];
export const STRING: OptionCheck = ["a string", (value) => typeof value === "string" && value !== ""];
export const STRING_OR_FUNCTION: OptionCheck = [
  "a string or a function",
  (value) => STRING[1](value) || isFunction(value),
];
const FUNCTION: OptionCheck = ["a function", isFunction];
const FUNCTIONS: OptionCheck = ["an array of functions", (value) => Array.isArray(value) && value.every(isFunction)];
const BY_STORAGE: OptionCheck = ["an object of options for each storage's name", mapOf(isPlainObject)];
const STORAGE_METHODS = ["put", "open", "stat", "delete", "list", "url"];
const STEPS = ["cached", "validated", "saved", "promoted", "deleted"];

const UPLOADER_OPTIONS: Readonly<Record<keyof Settings, OptionCheck>> = {
  storages: [
    `an object of storages, each with the methods ${STORAGE_METHODS.join(", ")}`,
    mapOf((storage) => hasMethods(storage, STORAGE_METHODS)),
  ],
  findStorage: FUNCTION,
  cache: STRING_OR_FUNCTION,
  store: STRING_OR_FUNCTION,
  derivativeStorage: STRING_OR_FUNCTION,
  onDemandStorage: STRING,
  storageOptions: BY_STORAGE,
  uploadOptions: FUNCTION,
  urlOptions: BY_STORAGE,
  defaultUrl: STRING_OR_FUNCTION,
  metadata: FUNCTIONS,
  validate: FUNCTIONS,
  removeInvalid: BOOLEAN,
  process: FUNCTIONS,
  derivatives: FUNCTION,
  processing: BOOLEAN,
  afterUpload: FUNCTION,
  location: FUNCTION,
  inputs: ["an object of functions", mapOf(isFunction)],
  promote: oneOf("after-commit", "on-save"),
  jobs: ["a queue with an enqueue method", (value) => hasMethods(value, ["enqueue"])],
  keepFiles: BOOLEAN,
  retention: [
    'a number of seconds, or a number and a unit as in "30d", "12h", "30m" or "90s"',
    (value) => secondsIn(value) >= 0,
  ],
  concurrency: ["a whole number from 1", (value) => Number.isInteger(value) && (value as number) >= 1],
  on: [
    `an object of functions named ${STEPS.join(", ")}`,
    (value) => mapOf(isFunction)(value) && Object.keys(value as object).every((step) => STEPS.includes(step)),
  ],
  onError: FUNCTION,
};
