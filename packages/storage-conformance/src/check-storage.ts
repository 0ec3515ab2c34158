import { randomUUID } from "node:crypto";
import { setMaxListeners } from "node:events";
import { ConfigurationError, type IoOptions, type Storage } from "@holdfast/core";
import { type BrokenRule, ConformanceError } from "./conformance-error.js";
import { Finding, show } from "./findings.js";
import { FAST_PATH_RULES } from "./rules/fast-paths.js";
import { LISTING_RULES } from "./rules/listing.js";
import { READING_RULES } from "./rules/reading.js";
import type { Rule, RuleName } from "./rules/rule.js";
import { SIGNING_RULES } from "./rules/signing.js";
import { WRITING_RULES } from "./rules/writing.js";
import { Trial } from "./trial.js";

export interface ConformanceOptions extends IoOptions {
  /** Rules to leave out, such as those that an emulator of the service cannot serve. */
  readonly skip?: readonly RuleName[] | undefined;
  /** Milliseconds for each rule. 60,000 by default. */
  readonly timeout?: number | undefined;
}

export interface ConformanceReport {
  readonly passed: readonly RuleName[];
  /** Those in `skip`, and those about optional members that the storage lacks. */
  readonly skipped: readonly RuleName[];
}

const RULES: readonly Rule[] = [
  ...WRITING_RULES,
  ...READING_RULES,
  ...LISTING_RULES,
  ...FAST_PATH_RULES,
  ...SIGNING_RULES,
];
const REQUIRED = ["put", "open", "stat", "delete", "list", "url"] as const;

/**
 * Tries a storage against the contract, and rejects with a `ConformanceError` that lists every broken rule. It writes
 * only inside a new folder with a random name, and deletes what it wrote.
 *
 * @example
 * await checkStorage(new MyStorage());
 */
export async function checkStorage(storage: Storage, options: ConformanceOptions = {}): Promise<ConformanceReport> {
  const { skip = [], timeout = 60_000, signal, storageOptions } = options;
  assertUsable(storage, skip, timeout);
  const root = `holdfast-conformance-${randomUUID()}`;
  const chosen = RULES.filter(({ name, needs }) => !skip.includes(name) && (!needs || storage[needs]));
  const broken: BrokenRule[] = [];
  let leftover: BrokenRule | undefined;
  for (const rule of chosen) {
    signal?.throwIfAborted();
    const stop = new AbortController();
    setMaxListeners(0, stop.signal);
    const trial = new Trial(storage, `${root}/${rule.name}/`, { signal: stop.signal, storageOptions });
    await within(timeout, signal, () => rule.check(trial)).catch((error) =>
      broken.push(brokenRule(rule.name, rule.expected, error)),
    );
    stop.abort();
    await within(timeout, undefined, () => trial.cleanUp({ storageOptions })).catch((error) => {
      leftover ??= brokenRule("clean-up", `The check's files, in ${root}/, can be deleted.`, error);
    });
  }
  signal?.throwIfAborted();
  if (leftover) broken.push(leftover);
  if (broken.length > 0) throw new ConformanceError(broken);
  const passed = chosen.map(({ name }) => name);
  return { passed, skipped: RULES.map(({ name }) => name).filter((name) => !passed.includes(name)) };
}

function assertUsable(storage: Storage, skip: readonly RuleName[], timeout: number): void {
  const lacking = REQUIRED.filter((method) => typeof storage?.[method] !== "function");
  if (lacking.length > 0) throw new ConfigurationError(`A storage needs these methods too: ${lacking.join(", ")}.`);
  const names = RULES.map(({ name }) => name);
  const unknown = skip.find((name) => !names.includes(name));
  if (unknown) throw new ConfigurationError(`\`skip\` has "${unknown}", which is none of ${names.join(", ")}.`);
  if (!(timeout > 0 && timeout < 2 ** 31)) throw new ConfigurationError("`timeout` must be milliseconds, above 0.");
}

/** Does not wait for `work` past the limit: a storage that hangs may ignore its signal too. */
function within(timeout: number, signal: AbortSignal | undefined, work: () => Promise<void>): Promise<void> {
  let release = (): void => {};
  return new Promise<void>((resolve, reject) => {
    const timer = setTimeout(() => reject(new Finding(`it had not finished after ${timeout} ms`)), timeout);
    const abort = (): void => reject(signal?.reason);
    signal?.addEventListener("abort", abort);
    release = () => {
      clearTimeout(timer);
      signal?.removeEventListener("abort", abort);
    };
    work().then(resolve, reject);
  }).finally(() => release());
}

function brokenRule(rule: BrokenRule["rule"], expected: string, error: unknown): BrokenRule {
  if (error instanceof Finding) return { rule, expected, found: error.message, cause: error.cause };
  return { rule, expected, found: `it failed with ${show(error)}`, cause: error };
}
