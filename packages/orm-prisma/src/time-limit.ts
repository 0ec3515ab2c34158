import { outcomeOfFailedRollback, shared, wrapMethod, wrapOnce } from "@holdfast/core/adapter";
import { type Engine, type EngineCall, transactionIdOf } from "./internals.js";

/** The longest delay that a timer takes. */
export const NO_TIMEOUT: number = 2 ** 31 - 1;

const limitsByEngine = shared("orm-prisma.timeLimits", () => new WeakMap<Engine, Map<string, TimeLimit>>());

/**
 * Stands in for Prisma's own limit on a transaction's time. Prisma rolls back even between two statements of one call,
 * and then sends the rest of them, with no lock and no transaction. This waits until the calls under way have ended.
 */
export class TimeLimit {
  readonly #engine: Engine;
  readonly #id: string;
  readonly #timeout: number;
  readonly #startedAt = Date.now();
  readonly #timer: NodeJS.Timeout;
  readonly #calls = new Set<Promise<unknown>>();
  /** The transaction itself, and each savepoint that it has begun. */
  #levels = 1;
  #rollback: Promise<void> | undefined;
  #mayBeOpen = false;

  constructor(engine: Engine, id: string, timeout: number) {
    this.#engine = engine;
    this.#id = id;
    this.#timeout = timeout;
    this.#timer = setTimeout(() => this.rollBack(), timeout).unref();
    limitsOf(engine).set(id, this);
  }

  /** Whether a ROLLBACK has failed to get through. Prisma does not pass that error on. */
  get mayBeOpen(): boolean {
    return this.#mayBeOpen;
  }

  /** The transaction has ended. */
  async clear(): Promise<void> {
    clearTimeout(this.#timer);
    await this.#rollback;
    limitsOf(this.#engine).delete(this.#id);
  }

  /** Runs one of the engine's calls. After the rollback, Prisma refuses it. */
  async admit(operation: string, send: () => Promise<unknown>): Promise<unknown> {
    if (operation === "rollback") return send().catch((error) => this.#noteFailedRollback(error));
    if (this.#rollback) return this.#rollback.then(send).catch((error) => this.#explain(error, operation));
    if (operation === "start") this.#levels++;
    const call = send();
    this.#calls.add(call);
    return call.finally(() => this.#calls.delete(call));
  }

  /** It never rejects. */
  rollBack(): Promise<void> {
    this.#rollback ??= Promise.allSettled(this.#calls).then(async () => {
      // Each undoes one savepoint, and those past the transaction's end do nothing.
      for (let level = 0; level < this.#levels; level++)
        await this.#engine.transaction("rollback", {}, { id: this.#id }).catch(() => {});
    });
    return this.#rollback;
  }

  #noteFailedRollback(error: { code?: string }): never {
    this.#mayBeOpen ||= error?.code !== "P2028" && outcomeOfFailedRollback(error) === "unknown";
    throw error;
  }

  // The error stays Prisma's own, so that the app's `instanceof` knows it.
  #explain(error: Error & { code?: string }, operation: string): never {
    const [timeout, timeTaken] = [this.#timeout, Date.now() - this.#startedAt];
    if (error?.code !== "P2028" || !/was rolled back/.test(error.message)) throw error;
    const message =
      `Transaction API error: A ${operation} cannot be executed on an expired transaction. ` +
      `It may take ${timeout} ms, and began ${timeTaken} ms ago. Give $transaction() a longer timeout.`;
    throw Object.assign(error, { message, meta: { operation, timeout, timeTaken } });
  }
}

function limitsOf(engine: Engine): Map<string, TimeLimit> {
  const limits = limitsByEngine.get(engine) ?? new Map<string, TimeLimit>();
  limitsByEngine.set(engine, limits);
  wrapOnce(engine, "orm-prisma.engine", () => watch(engine, limits));
  return limits;
}

function watch(engine: Engine, limits: ReadonlyMap<string, TimeLimit>): void {
  for (const method of ["request", "requestBatch", "transaction"]) {
    wrapMethod(engine, method, (_self, send: (...call: EngineCall) => Promise<unknown>, ...call: EngineCall) => {
      const limit = limits.get(transactionIdOf(call) ?? "");
      const operation = method === "transaction" ? String(call[0]) : "query";
      return limit ? limit.admit(operation, () => send(...call)) : send(...call);
    });
  }
  // `$disconnect()` rolls back in the same hurry.
  wrapMethod(engine, "stop", async (_self, stop: () => Promise<void>) => {
    await Promise.all([...limits.values()].map((limit) => limit.rollBack()));
    await stop();
  });
}
