import type { OptionCheck } from "../engine/merge-options.js";
import { DecodeError } from "./decode-error.js";

const DEFAULT_TIMEOUT = 30_000;
// A longer delay would make a timer fire at once.
const MAX_TIMEOUT = 2 ** 31 - 1;

export interface TimeLimit {
  /** Milliseconds. 30,000 by default. */
  readonly timeout?: number | undefined;
  readonly signal?: AbortSignal | undefined;
}

export const TIMEOUT_OPTION: OptionCheck = [
  `a number of milliseconds, above 0 and up to ${MAX_TIMEOUT}`,
  (value) => typeof value === "number" && value > 0 && value <= MAX_TIMEOUT,
];

/** Gives `work` a signal that follows the caller's, and aborts with `decoder_timeout` when the time is up. */
export async function withTimeLimit<T>(
  { timeout = DEFAULT_TIMEOUT, signal }: TimeLimit,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  signal?.throwIfAborted();
  const controller = new AbortController();
  const follow = (): void => controller.abort(signal?.reason);
  const message = `was not decoded within ${timeout} ms. Raise the decoder's \`timeout\` to wait longer.`;
  const timer = setTimeout(() => controller.abort(new DecodeError("decoder_timeout", message)), timeout);
  signal?.addEventListener("abort", follow);
  try {
    return await work(controller.signal);
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener("abort", follow);
  }
}
