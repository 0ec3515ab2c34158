import { brand } from "../copies/brand.js";
import { shared } from "../copies/shared.js";
import { ConfigurationError } from "../errors/holdfast-error.js";
import type { Outcome } from "../rows/outcome.js";
import { Journal } from "../settlement/journal.js";
import { OpenTransaction } from "./open-transaction.js";
import type { SqlDriver } from "./sql-driver.js";

/** A library's own `transaction(callback)`. It commits when the callback resolves, and rolls back when it rejects. */
export type Begin<H> = <Result>(callback: (handle: H) => Promise<Result>) => Promise<Result>;

/** For a library that rolls back by itself, or hides a ROLLBACK's error: how a failed transaction really ended. */
type OutcomeOf<H> = (error: unknown, handle: H) => Outcome | undefined;

type Work<H, Result> = (open: OpenTransaction<H>, handle: H) => Result | PromiseLike<Result>;

/** The edges of transactions, for a library that runs each inside a callback. */
export class CallbackTransactions<H> {
  static {
    brand(this, "CallbackTransactions");
  }

  readonly #driver: Pick<SqlDriver<H>, "dialect" | "select">;
  readonly #outcomeOf: OutcomeOf<H>;
  // Two `attachments()` of one database have to know each other's transactions.
  readonly #known = shared("core.callbackTransactions", () => new WeakMap<object, unknown>());

  constructor(driver: Pick<SqlDriver<H>, "dialect" | "select">, outcomeOf: OutcomeOf<H> = () => undefined) {
    this.#driver = driver;
    this.#outcomeOf = outcomeOf;
  }

  /** Runs an outermost transaction, with its last read, and settles it. */
  async run<Result>(begin: Begin<H>, work: Work<H, Result>, journal: Journal = new Journal()): Promise<Result> {
    let begun: { readonly open: OpenTransaction<H>; readonly handle: H; thrown?: [error: unknown] } | undefined;
    let known: Outcome | undefined;
    try {
      const result = await begin(async (handle) => {
        begun = { open: new OpenTransaction(handle, journal), handle };
        try {
          const value = await closing(begun.open, work, handle);
          await begun.open.beforeCommit(this.#driver);
          return value;
        } catch (error) {
          begun.thrown = [error];
          throw error;
        }
      });
      begun?.open.committed();
      return result;
    } catch (error) {
      // After a callback that threw, any other error is the ROLLBACK's.
      if (begun?.thrown && !Object.is(begun.thrown[0], error)) begun.open.rollbackFailed(error);
      else begun?.open.failed(error);
      known = begun && this.#outcomeOf(error, begun.handle);
      throw error;
    } finally {
      await begun?.open.settle(known);
    }
  }

  /** Runs a savepoint inside `parent`. */
  async nest<Result>(parent: OpenTransaction<H>, begin: Begin<H>, work: Work<H, Result>): Promise<Result> {
    let undo: (() => void) | undefined;
    try {
      return await begin((handle) => {
        undo = parent.journal.savepoint();
        return closing(new OpenTransaction(handle, parent.journal, parent), work, handle);
      });
    } catch (error) {
      undo?.();
      throw error;
    }
  }

  /** Notes that the app will pass `given` to mean this transaction. */
  register(given: object, open: OpenTransaction<H>): void {
    this.#known.set(given, open);
  }

  /** The transaction that was registered for `given`. `mend` says how to open one. */
  find(given: unknown, mend: string): OpenTransaction<H> {
    const open = this.#known.get(given as object);
    if (open) return open as OpenTransaction<H>;
    throw new ConfigurationError(`Holdfast would not see this transaction end, so it wrote nothing in it. ${mend}`);
  }
}

async function closing<H, Result>(open: OpenTransaction<H>, work: Work<H, Result>, handle: H): Promise<Result> {
  try {
    return await work(open, handle);
  } finally {
    await open.close();
  }
}
