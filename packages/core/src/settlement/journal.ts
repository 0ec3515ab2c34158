import { type Group, groupBy } from "../collections/group-by.js";
import { mapConcurrently } from "../collections/map-concurrently.js";
import { brand } from "../copies/brand.js";
import { nameOfKey } from "../jobs/job-encoding.js";
import type { Outcome } from "../rows/outcome.js";
import type { Entry } from "../write/entry.js";
import { type LastRead, type RowEnd, readLast } from "./last-read.js";
import { endByLaterRead } from "./later-read.js";
import { Savepoints } from "./savepoints.js";
import { settleRow } from "./settle-row.js";

export const RECORD: unique symbol = Symbol.for("holdfast.record");
export const REMOVED: unique symbol = Symbol.for("holdfast.removed");
export const AFTER_COMMIT: unique symbol = Symbol.for("holdfast.afterCommit");

const CONCURRENT_ROWS = 4;

/** The attachment writes of one outermost transaction, or of one call outside any, in the order of their answers. */
export class Journal {
  static {
    brand(this, "Journal");
  }

  readonly #entries: Entry[] = [];
  readonly #afterCommit: (() => Promise<void>)[] = [];
  #savepoints: Savepoints | undefined;
  #lastRead: LastRead | undefined;
  #outcome: Outcome | undefined;

  get isEmpty(): boolean {
    return this.#entries.length === 0;
  }

  /** Call it when a savepoint begins. The result puts the instances back if that savepoint is rolled back. */
  savepoint(): () => void {
    const start = this.#entries.length;
    return () => this.#undoFrom(start);
  }

  /** Call it when a statement that may be about a savepoint has succeeded, so that those in raw SQL are followed too. */
  observe(sql: string): void {
    this.#savepoints ??= new Savepoints();
    const standing = this.#savepoints.follow(sql, this.#entries.length);
    if (standing !== undefined) this.#undoFrom(standing);
  }

  /** Call it as the very last thing before COMMIT, with the outermost transaction. It never rejects. */
  async readLast(transaction: unknown): Promise<void> {
    this.#lastRead = await readLast(byRow(this.#entries), transaction);
  }

  /** Call it when the transaction has ended and its connection is free. It never rejects. */
  async settle(outcome: Outcome): Promise<void> {
    this.#outcome ??= outcome === "committed" && this.#lastRead?.hasFailed ? "rolled-back" : outcome;
    const known = this.#outcome;
    const rows = byRow(this.#entries.splice(0));
    await mapConcurrently(rows, CONCURRENT_ROWS, (entries) => settleRow(entries, this.#endOf(entries, known)));
    for (const work of this.#afterCommit.splice(0)) if (known === "committed" || known === "ended") await work();
  }

  /** @internal */
  async [RECORD](entries: readonly Entry[]): Promise<void> {
    for (const entry of entries) this.#entries.push(entry);
    // A save can outlive its transaction, as when one of several in a Promise.all fails.
    if (this.#outcome) await this.settle(this.#outcome);
  }

  /** The keys of the items that its writes have removed from lists. @internal */
  [REMOVED](): Set<string | undefined> {
    const parts = this.#entries.filter(({ hasRun }) => hasRun).flatMap(({ parts }) => parts);
    return new Set(parts.filter(({ draft }) => draft?.isRemoval).map(({ state }) => state.key));
  }

  /** `work` must not reject. @internal */
  [AFTER_COMMIT](work: () => Promise<void>): void {
    this.#afterCommit.push(work);
  }

  #undoFrom(start: number): void {
    for (const entry of this.#entries.slice(start).reverse()) {
      if (entry.hasRun) entry.answered("undone");
      // Until the last read, the rollback is only something that we were told.
      entry.putBack(false);
    }
  }

  #endOf(entries: readonly Entry[], outcome: Outcome): RowEnd | Promise<RowEnd> {
    if (outcome === "rolled-back") return { ending: { outcome } };
    const isCounted = entries.every(({ target, answer }) => target.transaction === undefined && answer !== "uncounted");
    if (isCounted && outcome !== "ended") return { ending: { outcome: "alone" } };
    if (outcome === "unknown") return { ending: { outcome } };
    return this.#lastRead ? this.#lastRead.endOf(entries) : endByLaterRead(entries, outcome);
  }
}

/** Where a write happens. */
export interface Unit<T = unknown> {
  readonly journal: Journal;
  /** Absent outside a transaction. */
  readonly transaction?: T | undefined;
}

/** Runs `work` in `unit`, or outside a transaction in a unit of its own, which settles as `work` ends. */
export async function inUnit<T, Result>(
  unit: Unit<T> | undefined,
  work: (unit: Unit<T>) => Promise<Result>,
): Promise<Result> {
  if (unit) return work(unit);
  const journal = new Journal();
  try {
    return await work({ journal });
  } finally {
    await journal.settle("committed");
  }
}

function byRow(entries: readonly Entry[]): Group<Entry>[] {
  if (entries.length <= 1) return entries.map((entry) => [entry]);
  const rowName = ({ target: { key }, link }: Entry): unknown => (key ? nameOfKey(key) : link.record);
  return groupBy(entries, ({ target }) => target.rows).flatMap((table) => groupBy(table, rowName));
}
