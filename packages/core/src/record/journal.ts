import { mapConcurrently } from "../concurrency/map-concurrently.js";
import { type Entry, undo } from "./entry.js";
import { groupBy } from "./group-by.js";
import { encodeKey } from "./job-encoding.js";
import type { Outcome } from "./outcome.js";
import { settleRow } from "./settle-row.js";

export const RECORD: unique symbol = Symbol("record");

const CONCURRENT_ROWS = 4;

/** The attachment writes of one outermost transaction, or of one statement outside any. */
export class Journal {
  #entries: Entry[] = [];
  #outcome: Outcome | undefined;

  /** Call it when a savepoint begins. The result puts the instances back if that savepoint is rolled back. */
  savepoint(): () => void {
    const start = this.#entries.length;
    return () => {
      for (const entry of this.#entries.slice(start).reverse()) undo(entry);
    };
  }

  /** Call it when the transaction has ended and its connection is free. It never rejects. */
  async settle(outcome: Outcome): Promise<void> {
    this.#outcome ??= outcome;
    const entries = this.#entries.splice(0);
    if (entries.length > 0) await mapConcurrently(byRow(entries), CONCURRENT_ROWS, (row) => settleRow(row, outcome));
  }

  /** @internal */
  async [RECORD](entries: readonly Entry[]): Promise<void> {
    this.#entries.push(...entries);
    // A save can outlive its transaction, as when one of several in a Promise.all fails.
    if (this.#outcome) await this.settle(this.#outcome);
  }
}

/** Where a write happens. */
export interface Unit<T = unknown> {
  readonly journal: Journal;
  /** Absent outside a transaction. */
  readonly transaction?: T | undefined;
}

function byRow(entries: readonly Entry[]): Entry[][] {
  if (entries.length === 1) return [[...entries]];
  // An ORM may give one key as a number here and as a string there.
  const rowName = ({ key, link }: Entry): unknown =>
    key
      ? JSON.stringify(
          Object.values(encodeKey(key)).map((part) => String(typeof part === "object" ? part.value : part)),
        )
      : link.record;
  return groupBy(entries, ({ rows }) => rows).flatMap((table) => groupBy(table, rowName));
}
