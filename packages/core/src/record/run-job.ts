import { mapConcurrently } from "../concurrency/map-concurrently.js";
import { AttachmentChangedError } from "../errors/attachment-errors.js";
import { ConfigurationError } from "../errors/holdfast-error.js";
import { instrument } from "../events/instrument.js";
import { type FileData, isSameFile, without } from "../file/file-data.js";
import type { DeleteJob, Job, PromoteJob } from "../jobs/job.js";
import { parseJob } from "../jobs/parse-job.js";
import { withoutProcessing } from "../processing/without-processing.js";
import { promoteRow } from "./amend-row.js";
import { type AttachedModel, detachedState } from "./attached-model.js";
import { OWNER } from "./attachment-set.js";
import { decodeKey } from "./job-encoding.js";
import { Journal } from "./journal.js";
import { concurrencyOf } from "./record-validation.js";
import { deleteStamped } from "./stamps.js";

export interface RunJobOptions {
  /** From the ORM adapter's `attachedModels`. */
  readonly models: readonly AttachedModel[];
  readonly signal?: AbortSignal | undefined;
}

/**
 * Runs one job, given as an object or as JSON text. It rejects when the job should be tried again.
 *
 * @example
 * await runJob(message.body, { models: attachedModels(sequelize) });
 */
export async function runJob(input: Job | string, { models, signal }: RunJobOptions): Promise<void> {
  const job = parseJob(input);
  // Several schemas or databases may have a model of this name. Only the right one's row names the job's files.
  const candidates = models.filter(({ name }) => name === job.model);
  if (candidates.length === 0) {
    const names = models.map(({ name }) => `"${name}"`).join(", ") || "none";
    throw new ConfigurationError(
      `A job is for model ${JSON.stringify(job.model)}, which is not among \`models\` (${names}).`,
    );
  }
  await instrument("job", { type: job.type, model: job.model }, async () => {
    if (job.type === "delete") return runDeletion(job, candidates, signal);
    for (const model of candidates) {
      const promote = (): Promise<void> => runPromotion(job, model, signal);
      await (job.processing === false ? withoutProcessing(promote) : promote());
    }
  });
}

async function runPromotion(job: PromoteJob, model: AttachedModel, signal: AbortSignal | undefined): Promise<void> {
  const record = await model.find(decodeKey(job.key));
  if (!record) return;
  const links = job.attachments.flatMap((cached) => {
    const link = model[OWNER].link(record, cached.name);
    Object.assign(link.state.context, job.context);
    return isSameFile(link.state.saved, cached) ? [link] : [];
  });
  const journal = new Journal();
  const failures: unknown[] = [];
  await mapConcurrently(links, concurrencyOf(links), (link) =>
    promoteRow(link, link.state.saved as FileData, { journal }, signal).catch((error: unknown) => {
      if (!(error instanceof AttachmentChangedError)) failures.push(error);
    }),
  );
  await journal.settle("ended");
  if (failures.length > 0) throw failures[0];
}

async function runDeletion(
  job: DeleteJob,
  models: readonly AttachedModel[],
  signal: AbortSignal | undefined,
): Promise<void> {
  const key = decodeKey(job.key);
  const attachment = models.flatMap(({ attachments }) => attachments).find(({ name }) => name === job.name);
  if (!attachment)
    throw new ConfigurationError(
      `A job is for ${JSON.stringify(job.name)}, which is not an attachment of ${job.model}.`,
    );
  const rows = await Promise.all(models.map((model) => model.row(key)));
  const columns = rows.flatMap((row) => row?.attachments ?? []);
  const unreadable = columns.find((column) => column.attachment.name === job.name && column.error)?.error;
  if (unreadable) throw unreadable;
  const named = columns.flatMap(({ files }) => files.map(({ file }) => file.data));
  const state = detachedState(job.model, attachment, key, null);
  Object.assign(state.context, job.context);
  const files = without(job.files, named).map((file) => ({
    ...file,
    data: { id: file.id, storage: file.storage, metadata: {} },
  }));
  await deleteStamped(state, files, signal);
}
