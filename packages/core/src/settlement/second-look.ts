// Reads of the row after its writes have ended. They prove nothing, and can only save a file.
import { among, type FileRef, without } from "../file/file-data.js";
import { attributesOf, readNames } from "../model/read-column.js";
import type { Step } from "../proof/plan.js";
import type { Ending } from "../proof/write.js";
import type { RowText } from "../rows/row-access.js";
import type { Entry } from "../write/entry.js";

/** Whether the row shows a write that came to nothing. A ROLLBACK undoes none on MyISAM, or after MySQL's implicit commit. */
export async function isContradicted(steps: readonly Step<Entry>[], { outcome }: Ending): Promise<boolean> {
  const sent = steps.filter(({ write, verdict }) => verdict === "void" && write.answer !== "unsent");
  const added = sent.flatMap(({ write }) => without(write.after ?? [], write.before ?? []));
  return outcome !== "committed" && sent[0] !== undefined && (await stillNamed(sent[0].write, added)).length > 0;
}

/**
 * Those of `files` that the entry's row is seen to name. A trigger can undo a statement that counts as matched, a
 * PostgreSQL transaction can fail after its last read, and the app can put a file back. A missing row shows none.
 */
export async function stillNamed(
  { link, attribute, target: { rows, key } }: Entry,
  files: readonly FileRef[],
): Promise<readonly FileRef[]> {
  if (!key || files.length === 0) return [];
  const namedIn = (text: RowText | null | undefined): readonly FileRef[] => {
    const row = text && readNames(link, text);
    // MySQL can cut a column short without a word.
    if (row && !row[attribute]) return files;
    return among(
      files,
      Object.values(row ?? {}).flatMap((names) => names ?? []),
    );
  };
  const seen = await rows
    .read(key, attributesOf(link))
    .then(namedIn)
    .catch(() => []);
  if (seen.length === 0) return seen;
  // That may have been a replica. Only now is it worth waiting for the row's lock.
  return rows.lock([key], attributesOf(link)).then(
    ([row]) => namedIn(row?.text),
    () => seen,
  );
}
