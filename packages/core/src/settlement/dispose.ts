import { groupBy } from "../collections/group-by.js";
import { among, distinct, without } from "../file/file-data.js";
import type { JobQueue } from "../jobs/job.js";
import { encodeKey, portableContext } from "../jobs/job-encoding.js";
import { deleteProven } from "../proof/delete-proven.js";
import { FilesKeptError } from "../proof/files-kept-error.js";
import type { Step } from "../proof/plan.js";
import { unchanged, VERSION } from "../proof/stamps.js";
import type { Proof } from "../proof/write.js";
import type { Entry } from "../write/entry.js";
import { stillNamed } from "./second-look.js";

/** Deletes what one row's steps have proofs for, here or on a worker, and the cached copies that they release. */
export async function dispose(steps: readonly Step<Entry>[]): Promise<void> {
  const due = steps.filter(({ proofs, released }) => proofs.length > 0 || released.length > 0);
  await Promise.all(groupBy(due, ({ write }) => write.attribute).map(disposeColumn));
}

async function disposeColumn(column: readonly Step<Entry>[]): Promise<void> {
  const { write } = column.at(-1) as Step<Entry>;
  const { state } = write.link;
  const { engine } = state;
  const { jobs } = engine.settings;
  const proofs = await lookAgain(
    write,
    column.flatMap((step) => step.proofs),
  );
  // An amendment is slow work already, and nothing is enqueued after a rollback.
  const isQueued = jobs && column.some((step) => step.write.kind !== "amend");
  const queued = isQueued ? proofs.filter(({ ground }) => ground === "displaced") : [];
  const here = isQueued ? proofs.filter(({ ground }) => ground !== "displaced") : proofs;
  await Promise.all([
    jobs && queued.length > 0 && engine.reporting(state.scope(), () => enqueue(jobs, write, queued)),
    engine.reporting(state.scope(), () => deleteProven(state, here)),
    engine.discard(distinct(column.flatMap(({ released }) => released)), state.scope()),
  ]);
}

async function lookAgain(entry: Entry, proofs: readonly Proof[]): Promise<readonly Proof[]> {
  const displaced = proofs.filter(({ ground }) => ground === "displaced").map(({ file }) => file);
  const named = await stillNamed(entry, displaced);
  if (named.length === 0) return proofs;
  const { state } = entry.link;
  // Where a `location` has given the id to a newer file, nothing of ours is left to keep.
  const kept = await unchanged(state, among(displaced, named)).catch(() => named);
  const reason = "its row may name them, although a statement took them out";
  if (kept.length > 0) await state.engine.report(new FilesKeptError(state.label(), reason, kept), state.scope());
  return proofs.filter(({ file }) => without([file], named).length > 0);
}

function enqueue(jobs: JobQueue, { link, target }: Entry, proofs: readonly Proof[]): Promise<unknown> {
  return jobs.enqueue({
    version: 1,
    type: "delete",
    model: link.owner.name,
    key: encodeKey(target.key ?? {}),
    name: link.attachment.name,
    files: proofs.map(({ file: { storage, id, [VERSION]: version } }) => ({
      storage,
      id,
      ...(version !== undefined && { version }),
    })),
    ...portableContext(link.state.context),
  });
}
