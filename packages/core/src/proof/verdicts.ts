import { among, without } from "../file/file-data.js";
import type { Answer, Ending, Names, RowNames, Write } from "./write.js";

/** Whether a write is in the database for good, is known to have come to nothing, or neither. */
export type Verdict = "landed" | "void" | "unknown";

/** Judges the writes to one column, which are in the order of their statements. */
export function verdictsOn(writes: readonly Write[], ending: Ending): Verdict[] {
  if (ending.outcome === "committed") {
    return byLastRead(writes, columnOf(ending.row, (writes[0] as Write).attribute));
  }
  return writes.map(({ answer }) => byAnswer(answer, ending.outcome));
}

function byAnswer(answer: Answer, outcome: Ending["outcome"]): Verdict {
  if (answer === "unsent" || outcome === "rolled-back") return "void";
  if (answer === "nothing" && outcome !== "contradicted") return "void";
  return answer === "matched" && outcome === "alone" ? "landed" : "unknown";
}

/**
 * Walks back from the last read: a write landed if it left what is shown, and what it found is then what the write
 * before it has to explain. Another row may have taken our key, and a transaction may have stopped seeing our row, so
 * an empty column or a missing row can only confirm what we were told. So can the lack of a file, which another writer
 * may have taken out. A file that we brought is ours alone, and can also correct it.
 */
function byLastRead(writes: readonly Write[], lastRead: Names | undefined): Verdict[] {
  const verdicts: Verdict[] = [];
  let shown = lastRead;
  for (let index = writes.length - 1; index >= 0; index--) {
    const write = writes[index] as Write;
    verdicts[index] = hasLanded(write, shown) ? "landed" : isVoid(writes, index, shown) ? "void" : "unknown";
    if (verdicts[index] === "landed") shown = write.before;
  }
  return verdicts;
}

function hasLanded(write: Write, shown: Names | undefined): boolean {
  const { answer, after } = write;
  if (answer === "unsent" || !isSame(after, shown)) return false;
  return answer === "matched" || answer === "uncounted" || (shown != null && namesAnyNew(write, shown));
}

function isVoid(writes: readonly Write[], index: number, shown: Names | undefined): boolean {
  const { answer } = writes[index] as Write;
  if (answer === "unsent" || answer === "nothing") return true;
  const wasFound = writes.some(({ before }, other) => other <= index && isSame(before, shown));
  // A savepoint's rollback frees the row's lock, so the row may by now hold what another writer put there.
  if (answer === "undone") return wasFound || (shown != null && !namesAnyNew(writes[index] as Write, shown));
  return wasFound && hasFiles(shown);
}

function namesAnyNew({ before, after }: Write, shown: NonNullable<Names>): boolean {
  return among(without(after ?? [], before ?? []), shown).length > 0;
}

export function columnOf(row: RowNames | null | undefined, attribute: string): Names | undefined {
  return row === null ? null : row?.[attribute];
}

const hasFiles = (names: Names | undefined): boolean => names != null && names.length > 0;

export function isSame(one: Names | undefined, other: Names | undefined): boolean {
  if (one === undefined || other === undefined) return false;
  if (one === null || other === null) return one === other;
  return without(one, other).length === 0 && without(other, one).length === 0;
}
