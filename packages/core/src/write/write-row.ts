import { setTimeout as sleep } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import { AttachmentChangedError } from "../errors/attachment-errors.js";
import { HoldfastError } from "../errors/holdfast-error.js";
import { among, filesOf } from "../file/file-data.js";
import { rowValues } from "../model/attachment.js";
import { readColumn } from "../model/read-column.js";
import { isDatabaseRefusal } from "../rows/outcome.js";
import type { RowText, RowValues } from "../rows/row-access.js";
import type { Entry, Target } from "./entry.js";

/** An INSERT or UPDATE of one row, which may be run again with other values. */
export interface Statement {
  /** Writes `values` only while the columns have the text in `expected`, and resolves to whether it matched a row. */
  run(values: RowValues, expected: RowText): Promise<boolean>;
  /** Whether an error of `run` proves that nothing was written. `isDatabaseRefusal` by default. */
  isRefusal?(error: unknown): boolean;
}

const MAX_ATTEMPTS = 200;
/** A list comes back to an earlier text when an item is added and removed, or an order is changed and changed again. */
const MAX_UNEXPLAINED_MISSES = 8;
const MAX_PAUSE_MS = 250;

/**
 * Writes columns of one row by compare-and-swap, again and again while they change under it. A statement that matches
 * is therefore known to have displaced just what was read. Each entry gets its answer, even when this rejects.
 */
export async function writeRow(
  entries: readonly Entry[],
  target: Target,
  statement: Statement,
  known?: RowText,
): Promise<boolean> {
  const first = entries[0] as Entry;
  let row = first.kind === "insert" ? null : (known ?? (await lockRow(entries, target)));
  let unexplained = 0;
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    for (const entry of entries) await entry.aim(target, row);
    if (await send(entries, row, statement)) return true;
    if (row === null) return false;

    // Many writers of one list each have to win once, and get there sooner when they spread out.
    if (attempt > 1) await sleep(Math.random() * Math.min(attempt ** 2, MAX_PAUSE_MS));
    const now = await lockRow(entries, target);
    if (now && entries.some((entry) => showsMade(entry, now))) {
      // The count was wrong, as it is on a view with INSTEAD OF triggers.
      for (const entry of entries) entry.answered("matched");
      return true;
    }
    unexplained = isDeepStrictEqual(now, row) ? unexplained + 1 : 0;
    // Either the statement has a condition of its own that fails, or the read is out of date. A replacement can do
    // without the read, at the price of its proof.
    if (unexplained > (target.transaction === undefined ? MAX_UNEXPLAINED_MISSES : 0)) return false;
    row = unexplained === 0 || entries.some(({ needsRow }) => needsRow) ? now : null;
  }
  const label = first.link.state.label();
  throw new HoldfastError("row_contended", `${label} changed under each of ${MAX_ATTEMPTS} attempts to write it.`);
}

/** `writeRow` by a statement of core's own, for one column. */
export async function swapIn(entry: Entry, known?: RowText): Promise<void> {
  const { target, attribute } = entry;
  const run: Statement["run"] = async (values, { [attribute]: expected }) =>
    expected !== undefined &&
    target.key !== null &&
    target.rows.swap(target.key, attribute, expected, values, target.transaction);
  if (!(await writeRow([entry], target, { run }, known))) throw new AttachmentChangedError(entry.link.state.label());
}

async function lockRow(entries: readonly Entry[], { rows, key, transaction }: Target): Promise<RowText | null> {
  const [row] = key
    ? await rows.lock(
        [key],
        entries.map(({ attribute }) => attribute),
        transaction,
      )
    : [];
  return row?.text ?? null;
}

async function send(entries: readonly Entry[], row: RowText | null, statement: Statement): Promise<boolean> {
  // A column that has its value already is left out, since MySQL would count its row as unmatched.
  const needed = entries.filter(({ isNeeded }) => isNeeded);
  const values = Object.assign({}, ...needed.map(({ link, data }) => rowValues(link.attachment, data)));
  const expected = Object.fromEntries(row ? needed.map(({ attribute }) => [attribute, row[attribute] ?? null]) : []);
  try {
    const isMatched = (await statement.run(values, expected)) || needed.length === 0;
    for (const entry of entries) entry.answered(isMatched ? "matched" : "nothing");
    return isMatched;
  } catch (error) {
    const answer = (statement.isRefusal ?? isDatabaseRefusal)(error) ? "nothing" : "lost";
    for (const entry of entries) entry.answered(answer, error);
    throw error;
  }
}

function showsMade(entry: Entry, row: RowText): boolean {
  const made = entry.parts.flatMap(({ intent }) => intent.made ?? []);
  return among(made, filesOf(readColumn(entry.link, row) ?? null)).length > 0;
}
