import type { Link } from "../model/link.js";
import type { Answer } from "../proof/write.js";
import { RECORD, type Unit } from "../settlement/journal.js";
import { aimUnguarded, lockAll } from "../write/aim-unguarded.js";
import { Entry, type Failure, targetOf } from "../write/entry.js";

export interface DeleteCount {
  /** How many rows the statement deleted. */
  readonly deleted: number;
  /** How many it was meant to: the keys that it named, or the rows that its condition matched just before. */
  readonly expected: number;
  /** Whether it named the rows by their keys, so that it can have deleted no others. */
  readonly isByKey: boolean;
}

/** The attachments of the rows that one DELETE is for. Call `succeeded` or `failed` as soon as it is answered. */
export class RecordDestroy {
  readonly #unit: Unit;
  #rows: readonly (readonly Entry[])[];

  /** Each item of `records` is one record's links. @internal */
  static async begin(records: readonly (readonly Link[])[], unit: Unit): Promise<RecordDestroy> {
    const rows = records.map((links) =>
      links.map((link) => new Entry("delete", link, targetOf(link, "delete", unit.transaction))),
    );
    await aimUnguarded(rows);
    // An empty column matters only as the end of earlier writes to it.
    return new RecordDestroy(
      rows.filter((entries) => !unit.journal.isEmpty || entries.some(mayHaveFiles)),
      unit,
    );
  }

  private constructor(rows: readonly (readonly Entry[])[], unit: Unit) {
    this.#rows = rows;
    this.#unit = unit;
  }

  /** It never rejects. */
  async succeeded({ deleted, expected, isByKey }: DeleteCount): Promise<void> {
    if (deleted === 0 || (isByKey && deleted === expected))
      return this.#record(() => (deleted === 0 ? "nothing" : "matched"));
    // With no lock, a row that is gone may have got another key in time, unless the count leaves no room for that.
    const isOurs = this.#unit.transaction !== undefined || deleted === expected;
    const left = await lockAll(this.#rows).catch(() => undefined);
    await this.#record((entries) => {
      if (left && (left.get(entries) || (entries[0]?.before === undefined && deleted !== expected))) return "nothing";
      return left && isOurs ? "matched" : "lost";
    });
  }

  failed({ isRefused, cause }: Failure = {}): Promise<void> {
    return this.#record(() => (isRefused ? "nothing" : "lost"), cause);
  }

  /** For an adapter that will not say what its statement did. @internal */
  leaveUncounted(): Promise<void> {
    return this.#record((entries) => (entries[0]?.before === undefined ? "nothing" : "uncounted"));
  }

  async #record(answerOf: (entries: readonly Entry[]) => Answer, cause?: unknown): Promise<void> {
    const rows = this.#rows;
    this.#rows = [];
    for (const entries of rows) for (const entry of entries) entry.answered(answerOf(entries), cause);
    await this.#unit.journal[RECORD](rows.flat().filter(({ answer }) => answer !== "nothing"));
  }
}

const mayHaveFiles = ({ before }: Entry): boolean => before?.length !== 0;
