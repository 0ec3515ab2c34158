import { brand } from "../copies/brand.js";
import { shared } from "../copies/shared.js";
import { ConfigurationError } from "../errors/holdfast-error.js";
import { Journal } from "../settlement/journal.js";
import { OpenTransaction } from "./open-transaction.js";
import type { SqlDriver } from "./sql-driver.js";

/** A library's own `transaction(callback)`. It commits when the callback resolves, and rolls back when it rejects. */
export type Begin<H> = <Result>(callback: (handle: H) => Promise<Result>) => Promise<Result>;

type Work<H, Result> = (open: OpenTransaction<H>, handle: H) => Result | PromiseLike<Result>;

/** The edges of transactions, for a library that runs each inside a callback. */
export class CallbackTransactions<H> {
  static {
    brand(this, "CallbackTransactions");
  }

  readonly #driver: Pick<SqlDriver<H>, "dialect" | "select">;
  readonly #sentNoCommit: (error: unknown) => boolean;
  // Two `attachments()` of one database have to know each other's transactions.
  readonly #known = shared("core.callbackTransactions", () => new WeakMap<object, unknown>());

  /** `sentNoCommit` knows the errors by which the library says that it has rolled back by itself. */
  constructor(
    driver: Pick<SqlDriver<H>, "dialect" | "select">,
    sentNoCommit: (error: unknown) => boolean = () => false,
  ) {
    this.#driver = driver;
    this.#sentNoCommit = sentNoCommit;
  }

  /** Runs an outermost transaction, with its last read, and settles it. */
  async run<Result>(begin: Begin<H>, work: Work<H, Result>, journal: Journal = new Journal()): Promise<Result> {
    let open: OpenTransaction<H> | undefined;
    try {
      const result = await begin(async (handle) => {
        open = new OpenTransaction(handle, journal);
        const value = await closing(open, work, handle);
        await open.beforeCommit(this.#driver);
        return value;
      });
      open?.committed();
      return result;
    } catch (error) {
      if (this.#sentNoCommit(error)) await open?.settle("rolled-back");
      open?.failed(error);
      throw error;
    } finally {
      await open?.settle();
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
