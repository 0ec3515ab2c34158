import { DeleteError, deleteFiles, mapConcurrently } from "@holdfast/core";
import { type Findings, messageOf } from "../report/findings.js";
import type { Place } from "../survey/place.js";
import type { Stray, Survey } from "../survey/survey.js";
import { type CommandOptions, DEFAULT_CONCURRENCY } from "./command-options.js";

/** Small, so that little time passes between a file's last check and its deletion. */
const BATCH = 100;

export interface Deletion {
  readonly survey: Survey;
  readonly findings: Pick<Findings<"failed">, "add">;
  readonly options: CommandOptions;
  /** The versions of the files that this sweep has linked or unlinked, which makes their other hard links look new. */
  readonly relinked: Set<string>;
}

/** Deletes those that are still unnamed and old, and resolves to what went. */
export async function deleteStrays(
  strays: AsyncIterable<Stray>,
  deletion: Deletion,
): Promise<{ files: number; bytes: number }> {
  const total = { files: 0, bytes: 0 };
  const batch: Stray[] = [];
  const flush = async (): Promise<void> => {
    for (const { size } of await deleteBatch(batch.splice(0), deletion)) {
      total.files++;
      total.bytes += size;
    }
    deletion.options.onProgress?.({ step: "Deleting", done: total.files });
  };
  for await (const stray of strays) if (batch.push(stray) === BATCH) await flush();
  await flush();
  return total;
}

async function deleteBatch(batch: readonly Stray[], deletion: Deletion): Promise<Stray[]> {
  const { concurrency = DEFAULT_CONCURRENCY } = deletion.options;
  const verdicts = await mapConcurrently(batch, concurrency, (stray) => isStillStray(stray, deletion));
  const doomed = batch.filter((_stray, index) => verdicts[index]);
  const deleted: Stray[] = [];
  for (const place of new Set(doomed.map((stray) => stray.place))) {
    const own = doomed.filter((stray) => stray.place === place);
    deleted.push(...(await deleteFrom(place, own, deletion)));
  }
  return deleted;
}

// A custom location may have gone to a new file since it was listed.
async function isStillStray(stray: Stray, deletion: Deletion): Promise<boolean> {
  const { survey, options, relinked } = deletion;
  if (survey.isNamed(stray)) return false;
  try {
    const stat = await stray.place.storage.stat(stray.id, stray.place.io(options.signal));
    if (!stat) return false;
    const version = stray.place.storage.localPath && stat.version;
    if (version && survey.isOld(stat)) relinked.add(version);
    return version ? relinked.has(version) : survey.isOld(stat);
  } catch (error) {
    fail(stray, error, deletion);
    return false;
  }
}

async function deleteFrom(place: Place, strays: readonly Stray[], deletion: Deletion): Promise<readonly Stray[]> {
  const ids = strays.map(({ id }) => id);
  try {
    await deleteFiles(place.storage, ids, place.io(deletion.options.signal));
    return strays;
  } catch (error) {
    const failures = error instanceof DeleteError ? error.failures : ids.map((id) => ({ id, error }));
    for (const failure of failures) fail({ place, id: failure.id }, failure.error, deletion);
    return strays.filter(({ id }) => !failures.some((failure) => failure.id === id));
  }
}

export function fail(
  { place, id }: Pick<Stray, "place" | "id">,
  error: unknown,
  { findings, options }: Deletion,
): void {
  options.signal?.throwIfAborted();
  findings.add({ kind: "failed", storage: place.name, id, message: messageOf(error) });
}
