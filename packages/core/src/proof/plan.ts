import { groupBy } from "../collections/group-by.js";
import { type FileRef, without } from "../file/file-data.js";
import { type Verdict, verdictsOn } from "./verdicts.js";
import type { Ending, Proof, Write } from "./write.js";

/** What to do about one write. */
export interface Step<W extends Write = Write> {
  readonly write: W;
  readonly verdict: Verdict;
  /** The files to delete. */
  readonly proofs: readonly Proof[];
  /** The cached copy to delete. */
  readonly release: FileRef | undefined;
  /** The write's files that the row names for good. A cached one among them is to be promoted. */
  readonly named: readonly FileRef[];
  /** Whether the instance gets its change back, to save it again. */
  readonly putsBack: boolean;
  /** The files that stay for want of a proof. `onError` is told of them. */
  readonly kept: readonly FileRef[];
}

/**
 * Decides what follows from the writes to one row, given in the order of their statements. It does no I/O.
 * `namedElsewhere` are the files that the same transaction left in any row.
 */
export function planSettlement<W extends Write>(
  writes: readonly W[],
  ending: Ending,
  namedElsewhere: (file: FileRef) => boolean = () => false,
): Step<W>[] {
  const verdicts = new Map<W, Verdict>();
  const left: FileRef[] = [];
  for (const column of groupBy(writes, ({ attribute }) => attribute)) {
    const judged = verdictsOn(column, ending);
    for (const [index, write] of column.entries()) verdicts.set(write, judged[index] as Verdict);
    left.push(...mayBeNamed(column, judged));
  }
  if (ending.outcome === "committed") left.push(...Object.values(ending.row ?? {}).flatMap((names) => names ?? []));
  const unnamed = <F extends FileRef>(files: readonly F[]): F[] =>
    without(files, left).filter((file) => !namedElsewhere(file));
  // Outside a transaction each statement commits, so even a file that the next one took out has been in a committed row.
  const made = writes.flatMap((write) => (ending.outcome === "alone" ? [] : write.made));

  return writes.map((write) => {
    const verdict = verdicts.get(write) as Verdict;
    const added = without(write.after ?? [], write.before ?? []);
    if (verdict === "unknown") {
      const atStake = writes.flatMap((other) => [...other.made, ...other.displaced]);
      const withheld = without(atStake, without(atStake, [...(write.before ?? []), ...(write.after ?? [])]));
      const kept = without([...added, ...write.made, ...withheld], []);
      const putsBack = ending.outcome !== "committed";
      return { write, verdict, proofs: [], release: undefined, named: [], putsBack, kept };
    }
    const hasLanded = verdict === "landed";
    const neverNamed = unnamed(without(write.made, hasLanded && ending.outcome === "alone" ? added : []));
    const displaced = hasLanded ? unnamed(without(write.displaced, made)) : [];
    return {
      write,
      verdict,
      proofs: [
        ...displaced.map((file): Proof => ({ file, ground: "displaced" })),
        ...neverNamed.map((file): Proof => ({ file, ground: "never-named" })),
      ],
      release: hasLanded && write.upload ? unnamed([write.upload])[0] : undefined,
      named: hasLanded ? without(write.after ?? [], without(write.after ?? [], left)) : [],
      putsBack: !hasLanded,
      kept: [],
    };
  });
}

/** What the column holds after its last landed write, and all that a write of unknown outcome may have left in it. */
function mayBeNamed(column: readonly Write[], verdicts: readonly Verdict[]): FileRef[] {
  const last = verdicts.lastIndexOf("landed");
  return column.flatMap(({ before, after }, index) => {
    if (verdicts[index] === "unknown") return [...(before ?? []), ...(after ?? [])];
    return index === last ? (after ?? []) : [];
  });
}
