import { type FileRef, without } from "../file/file-data.js";
import { attributesOf, readNames } from "../model/read-column.js";
import type { Step } from "../proof/plan.js";
import type { Ending } from "../proof/write.js";
import type { RowText } from "../rows/row-access.js";
import type { Entry } from "../write/entry.js";

/**
 * Whether the row names a file that, by the plan, it cannot. A ROLLBACK undoes nothing on MyISAM or after MySQL's
 * implicit commit, and a PostgreSQL transaction can still fail after its last read. This read can only save files.
 */
export async function isContradicted(steps: readonly Step<Entry>[], { outcome }: Ending): Promise<boolean> {
  const unexpected = steps.flatMap(({ write, verdict, proofs }) => {
    if (outcome === "committed") return proofs.filter(({ ground }) => ground === "displaced").map(({ file }) => file);
    return verdict === "void" && write.answer !== "unsent" ? without(write.after ?? [], write.before ?? []) : [];
  });
  return unexpected.length > 0 && (await stillNamed((steps[0] as Step<Entry>).write, unexpected)).length > 0;
}

/** Those of `files` that the entry's row is seen to name. A row that cannot be read shows none. */
export async function stillNamed(
  { link, target: { rows, key } }: Entry,
  files: readonly FileRef[],
): Promise<FileRef[]> {
  const among = (text: RowText | null | undefined): FileRef[] => {
    const named = Object.values(text ? readNames(link, text) : {}).flatMap((names) => names ?? []);
    return without(files, without(files, named));
  };
  if (!key) return [];
  const seen = await rows
    .read(key, attributesOf(link))
    .then(among)
    .catch(() => []);
  if (seen.length === 0) return seen;
  // That may have been a replica. Only now is it worth waiting for the row's lock.
  return rows.lock([key], attributesOf(link)).then(
    ([row]) => among(row?.text),
    () => seen,
  );
}
