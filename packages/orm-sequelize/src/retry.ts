import { setTimeout as sleep } from "node:timers/promises";
import { isDatabaseRefusal } from "@holdfast/core/adapter";
import {
  ConnectionError,
  DatabaseError,
  EmptyResultError,
  type RetryOptions,
  type Sequelize,
  type Transaction,
  ValidationError,
} from "sequelize";
import { type AnyModel, retryOptionsOf, sequelizeOf, transactionFor } from "./internals.js";

/** Sequelize raises `ConnectionError` only while it is getting a connection, so nothing has been sent. */
function wroteNothing(error: unknown): boolean {
  return error instanceof ConnectionError || isDatabaseRefusal(error);
}

/** Whether a statement on `model` is known to have written nothing. A query hook may fail with another statement's error. */
export function isRefusalOf(
  model: AnyModel,
  error: unknown,
  options: { readonly ignoreDuplicates?: boolean },
): boolean {
  const { sql } = error as { sql?: unknown };
  if (typeof sql === "string" && !sql.includes(model.tableName)) return false;
  if (error instanceof EmptyResultError) return options.ignoreDuplicates === true;
  return error instanceof ValidationError || wroteNothing(error);
}

const usual = new WeakMap<RetryOptions, RetryOptions>();

/** The app's `retry` option, for only those errors that `isSafe` allows. A repeated write must not be one that landed. */
export function safeRetry(sequelize: Sequelize, given?: RetryOptions, isSafe = wroteNothing): RetryOptions {
  const own = retryOptionsOf(sequelize);
  if (given || !own || isSafe !== wroteNothing) return onlySafe({ ...own, ...given }, isSafe);
  if (!usual.has(own)) usual.set(own, onlySafe(own, isSafe));
  return usual.get(own) as RetryOptions;
}

function onlySafe(options: Partial<RetryOptions>, isSafe: (error: unknown) => boolean): RetryOptions {
  // Every version of retry-as-promised tries a function with `instanceof`.
  const matcher = Object.defineProperty(() => {}, Symbol.hasInstance, {
    value: (error: Error) => isSafe(error) && isWanted(options, error),
  });
  return { max: 1, ...options, match: [matcher as never] };
}

/**
 * Takes over the retries that `safeRetry` leaves out. `attempt` does all the work for a statement anew, so that it never
 * names a file that an earlier one did. Inside a transaction a lost connection is the end, as it is for Sequelize.
 */
export async function retrying<T>(
  model: AnyModel,
  given: { readonly retry?: RetryOptions; readonly transaction?: Transaction | null },
  attempt: (isRepeat: boolean) => Promise<T>,
): Promise<T> {
  const options = { ...retryOptionsOf(sequelizeOf(model)), ...given.retry };
  const { max = 1, backoffBase = 100, backoffExponent = 1.1 } = options;
  for (let count = 1; ; count++) {
    try {
      return await attempt(count > 1);
    } catch (error) {
      const isLost = error instanceof DatabaseError && !isDatabaseRefusal(error);
      if (!isLost || count >= max || !isWanted(options, error) || transactionFor(model, given.transaction)) throw error;
      await sleep(backoffBase * backoffExponent ** (count - 1));
    }
  }
}

function isWanted({ match = [] }: Partial<RetryOptions>, error: Error): boolean {
  const matchers = [match].flat();
  return matchers.length === 0 || matchers.some((matcher) => matches(matcher, error));
}

function matches(matcher: unknown, error: Error): boolean {
  if (matcher instanceof RegExp) return matcher.test(error.message) || matcher.test(String(error));
  if (typeof matcher !== "function") return matcher === error.message || matcher === String(error);
  return matcher.prototype ? error instanceof matcher : Boolean(matcher(error));
}
