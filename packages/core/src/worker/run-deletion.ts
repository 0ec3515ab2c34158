import type { ColumnState } from "../change/column-state.js";
import { groupBy } from "../collections/group-by.js";
import { ConfigurationError } from "../errors/holdfast-error.js";
import { type ColumnData, filesOf, without } from "../file/file-data.js";
import { readable } from "../file/parse-column.js";
import type { DeleteJob } from "../jobs/job.js";
import { decodeKey } from "../jobs/job-encoding.js";
import type { Attachment } from "../model/attachment.js";
import { type AttachedModel, ROWS } from "../orm/attached-model.js";
import { detachedState } from "../orm/describe-column.js";
import { deleteProven } from "../proof/delete-proven.js";
import { FilesKeptError } from "../proof/files-kept-error.js";
import { type Stamped, VERSION, versionOf } from "../proof/stamps.js";

/** One of the models that the job may be for. */
interface Candidate {
  readonly state: ColumnState;
  /** The job's files that this model's row does not name. */
  readonly unnamed: readonly Stamped[];
}

/** The save had the proof when it made the job. The rows are read only in case one has a file again. */
export async function runDeletion(
  job: DeleteJob,
  models: readonly AttachedModel[],
  signal: AbortSignal | undefined,
): Promise<void> {
  const files = job.files.map(
    ({ storage, id, version }): Stamped => ({ id, storage, metadata: {}, [VERSION]: version }),
  );
  const candidates: Candidate[] = [];
  for (const model of models) {
    const attachment = model.attachments.find(({ name }) => name === job.name);
    if (attachment) candidates.push(await candidate(job, model, attachment, files));
  }
  const [first] = candidates;
  if (!first)
    throw new ConfigurationError(
      `A job is for ${JSON.stringify(job.name)}, which is not an attachment of ${job.model}.`,
    );

  const owners = new Map<Stamped, Candidate[]>();
  for (const file of files) owners.set(file, await ownersOf(file, candidates));
  for (const one of candidates) {
    const own = files.filter((file) => owners.get(file)?.length === 1 && owners.get(file)?.[0] === one);
    await deleteProven(
      one.state,
      own.map((file) => ({ file, ground: "displaced" })),
      signal,
    );
  }
  const unclear = files.filter((file) => (owners.get(file)?.length ?? 0) > 1);
  const reason = `several of the worker's models are named ${job.model}, and more than one's storage has a file of that id`;
  if (unclear.length > 0)
    await first.state.engine.report(new FilesKeptError(first.state.label(), reason, unclear), first.state.scope());
}

async function candidate(
  job: DeleteJob,
  model: AttachedModel,
  attachment: Attachment,
  files: readonly Stamped[],
): Promise<Candidate> {
  const key = decodeKey(job.key);
  const stateOf = (one: Attachment): ColumnState => {
    const state = detachedState(job.model, one, key, null);
    Object.assign(state.context, job.context);
    return state;
  };
  const [row] = await model[ROWS].lock(
    [key],
    model.attachments.map(({ attribute }) => attribute),
  );
  const named = model.attachments.flatMap((other) => {
    const parse = (): ColumnData | null => stateOf(other).parse(row?.text[other.attribute]);
    return filesOf((other === attachment ? parse() : readable(parse)) ?? null);
  });
  return { state: stateOf(attachment), unnamed: without(files, named) };
}

/** A job names no database. Where those of one model's name differ in their storages, the file is where it is found. */
async function ownersOf(file: Stamped, candidates: readonly Candidate[]): Promise<Candidate[]> {
  const able = candidates.filter(({ state }) => state.engine.storages.has(file.storage));
  const places = groupBy(able.length > 0 ? able : candidates, ({ state }) => {
    const storage = state.engine.storage(file.storage);
    return storage.address?.(file.id) ?? storage;
  });
  const free = places
    .filter((place) => place.every(({ unnamed }) => unnamed.includes(file)))
    .map(([one]) => one as Candidate);
  if (places.length === 1) return free;
  const owners: Candidate[] = [];
  for (const one of free) {
    const version = await versionOf(one.state, file);
    if (version !== undefined && version === (file[VERSION] ?? version)) owners.push(one);
  }
  return owners;
}
