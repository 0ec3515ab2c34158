import { brand } from "../copies/brand.js";
import { HoldfastError } from "../errors/holdfast-error.js";
import { isCommitRefusal, isFailedTransaction, type Outcome, outcomeOfFailedRollback } from "../rows/outcome.js";
import { Journal } from "../settlement/journal.js";
import { Gate } from "./gate.js";
import type { SqlDriver } from "./sql-driver.js";

const ROW_IS_BUSY =
  "Another write of this row in this transaction has not ended in 30 seconds. " +
  "A listener or an extension cannot wait for a write of the files of the row that set it off.";

/**
 * A transaction or a savepoint, from its beginning to its end. Some libraries go on running statements through a handle
 * whose transaction is over, so all of ours go through `run`.
 */
export class OpenTransaction<H> {
  static {
    brand(this, "OpenTransaction");
  }

  readonly journal: Journal;
  readonly #handle: H;
  readonly #parent: OpenTransaction<H> | undefined;
  readonly #running = new Set<Promise<unknown>>();
  readonly #turns = new Map<string, Gate>();
  #isClosed = false;
  #isJoined = false;
  #outcome: Outcome = "rolled-back";

  constructor(handle: H, journal: Journal = new Journal(), parent?: OpenTransaction<H>) {
    this.#handle = handle;
    this.journal = journal;
    this.#parent = parent;
  }

  /** The app has asked for a write in it, and may catch that write's error. @internal */
  join(): void {
    this.#assertOpen();
    this.#isJoined = true;
    this.#parent?.join();
  }

  /** @internal */
  async run<Result>(statement: (handle: H) => Promise<Result>): Promise<Result> {
    this.#assertOpen();
    const running = this.#parent ? this.#parent.run(() => statement(this.#handle)) : statement(this.#handle);
    this.#running.add(running);
    try {
      return await running;
    } finally {
      this.#running.delete(running);
    }
  }

  /** A row's lock keeps out other transactions, and not the calls that share this one. They take turns. @internal */
  inTurn<Result>(row: string, work: () => Promise<Result>): Promise<Result> {
    if (this.#parent) return this.#parent.inTurn(row, work);
    const gate = this.#turns.get(row) ?? new Gate(ROW_IS_BUSY);
    this.#turns.set(row, gate);
    return gate.pass(work);
  }

  /** Call it before a ROLLBACK, or a savepoint's end. It refuses any further statement, and waits for those under way. */
  async close(): Promise<void> {
    this.#isClosed = true;
    await Promise.allSettled(this.#running);
  }

  /** Call it as the last thing before COMMIT. If it rejects, roll back. */
  async beforeCommit(driver: Pick<SqlDriver<H>, "dialect" | "select">): Promise<void> {
    await this.close();
    if (this.#isJoined && driver.dialect === "postgres")
      await driver.select(["select 1"], this.#handle).catch(failIfDoomed);
    await this.journal.readLast(new OpenTransaction(this.#handle, this.journal));
    this.#outcome = "unknown";
  }

  /** The database has answered the COMMIT with success. */
  committed(): void {
    this.#outcome = "committed";
  }

  /** What came in place of that answer. It may be the error of a ROLLBACK that the library sent next. */
  failed(error: unknown): void {
    if (this.#outcome === "unknown" && isCommitRefusal(error)) this.#outcome = "rolled-back";
  }

  /** The ROLLBACK has failed, so the transaction may still be open. */
  rollbackFailed(error: unknown): void {
    if (this.#outcome === "rolled-back") this.#outcome = outcomeOfFailedRollback(error);
  }

  /** Call it when the transaction has ended and its connection is free. It never rejects. */
  settle(outcome: Outcome = this.#outcome): Promise<void> {
    return this.journal.settle(outcome);
  }

  #assertOpen(): void {
    if (!this.#isClosed) return;
    throw new HoldfastError(
      "transaction_ended",
      "This transaction has ended, so nothing was written. Await each write inside it.",
    );
  }
}

// PostgreSQL would answer the COMMIT with success, and commit nothing.
function failIfDoomed(cause: unknown): void {
  if (!isFailedTransaction(cause)) return;
  const message =
    "A statement failed in this transaction, so PostgreSQL commits none of it. To go on after an error, use a savepoint.";
  throw new HoldfastError("transaction_failed", message, { cause });
}
