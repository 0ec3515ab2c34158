import { channel } from "node:diagnostics_channel";

export type EventDetails = Readonly<Record<string, string | number | boolean | null | undefined>>;

/** What the `holdfast` diagnostics channel publishes when a piece of work ends. */
export interface HoldfastEvent {
  readonly name: string;
  /** Milliseconds. */
  readonly duration: number;
  readonly details: EventDetails;
  /** Present when the work failed. */
  readonly error?: unknown;
}

const events = channel("holdfast");

/**
 * Times `work`, which may be synchronous, and publishes the result. `details` is read when the work ends.
 *
 * @example
 * await instrument("scan", { id: file.id }, () => scan(file));
 */
export function instrument<T>(name: string, details: EventDetails, work: () => T): T {
  if (!events.hasSubscribers) return work();
  const started = performance.now();
  const publish = (outcome?: { error: unknown }): void =>
    events.publish({ name, duration: performance.now() - started, details, ...outcome } satisfies HoldfastEvent);
  try {
    const result = work();
    if (result instanceof Promise) {
      result.then(
        () => publish(),
        (error: unknown) => publish({ error }),
      );
    } else publish();
    return result;
  } catch (error) {
    publish({ error });
    throw error;
  }
}

/** Calls `listener` for every event, until the returned function is called. */
export function subscribe(listener: (event: HoldfastEvent) => void): () => void {
  const receive = (message: unknown): void => listener(message as HoldfastEvent);
  events.subscribe(receive);
  return () => void events.unsubscribe(receive);
}
