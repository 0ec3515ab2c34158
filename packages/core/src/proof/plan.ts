import { groupBy } from "../collections/group-by.js";
import { among, distinct, type FileRef, without } from "../file/file-data.js";
import { type Verdict, verdictsOn } from "./verdicts.js";
import type { Ending, Ground, Proof, Write } from "./write.js";

/** What to do about one write. */
export interface Step<W extends Write = Write> {
  readonly write: W;
  readonly verdict: Verdict;
  /** The files to delete. */
  readonly proofs: readonly Proof[];
  /** The cached copies to delete. */
  readonly released: readonly FileRef[];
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
  const left: (readonly FileRef[])[] = [];
  for (const column of groupBy(writes, ({ attribute }) => attribute)) {
    const judged = verdictsOn(column, ending);
    for (const [index, write] of column.entries()) verdicts.set(write, judged[index] as Verdict);
    left.push(mayBeNamed(column, judged));
  }
  if (ending.outcome === "committed") left.push(...Object.values(ending.row ?? {}).map((names) => names ?? []));
  const facts = { writes, ending, left: left.flat(), namedElsewhere };
  return writes.map((write) => STEPS[verdicts.get(write) as Verdict](write, facts));
}

interface Facts {
  readonly writes: readonly Write[];
  readonly ending: Ending;
  /** All that the row names now, or may. */
  readonly left: readonly FileRef[];
  namedElsewhere(file: FileRef): boolean;
}

const NOTHING = { proofs: [], released: [], named: [], putsBack: false, kept: [] };

const STEPS: Record<Verdict, <W extends Write>(write: W, facts: Facts) => Step<W>> = {
  landed(write, facts) {
    // Outside a transaction each statement commits. Inside one, a file that came and went was never in a committed row.
    const isAlone = facts.ending.outcome === "alone";
    const displaced = isAlone
      ? write.displaced
      : without(
          write.displaced,
          facts.writes.flatMap(({ made }) => made),
        );
    const neverNamed = isAlone ? without(write.made, write.after ?? []) : write.made;
    return {
      ...NOTHING,
      write,
      verdict: "landed",
      proofs: [...prove(displaced, "displaced", facts), ...prove(neverNamed, "never-named", facts)],
      released: unnamed(write.uploads, facts),
      named: among(write.after ?? [], facts.left),
    };
  },

  void(write, facts) {
    return { ...NOTHING, write, verdict: "void", proofs: prove(write.made, "never-named", facts), putsBack: true };
  },

  unknown(write, { writes, ending }) {
    const [before, after] = [write.before ?? [], write.after ?? []];
    const withheld = among(
      writes.flatMap(({ made, displaced }) => [...made, ...displaced]),
      [...before, ...after],
    );
    const kept = distinct([...without(after, before), ...write.made, ...withheld]);
    // After a COMMIT that succeeded, the app takes its change for saved, and it most likely is.
    return { ...NOTHING, write, verdict: "unknown", putsBack: ending.outcome !== "committed", kept };
  },
};

function prove(files: Write["made"], ground: Ground, facts: Facts): Proof[] {
  return unnamed(files, facts).map((file) => ({ file, ground }));
}

function unnamed<F extends FileRef>(files: readonly F[], { left, namedElsewhere }: Facts): F[] {
  return without(files, left).filter((file) => !namedElsewhere(file));
}

/** What the column holds after its last landed write, and all that a write of unknown outcome may have left in it. */
function mayBeNamed(column: readonly Write[], verdicts: readonly Verdict[]): FileRef[] {
  const last = verdicts.lastIndexOf("landed");
  return column.flatMap(({ before, after }, index) => {
    if (verdicts[index] === "unknown") return [...(before ?? []), ...(after ?? [])];
    return index === last ? (after ?? []) : [];
  });
}
