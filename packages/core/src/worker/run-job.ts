import { groupBy } from "../collections/group-by.js";
import { mapConcurrently } from "../collections/map-concurrently.js";
import { AttachmentChangedError } from "../errors/attachment-errors.js";
import { ConfigurationError, HoldfastError } from "../errors/holdfast-error.js";
import { instrument } from "../events/instrument.js";
import { among, fileName, filesOf, isFileData } from "../file/file-data.js";
import { itemsOf } from "../file/list-data.js";
import type { Job, PromoteJob } from "../jobs/job.js";
import { decodeKey } from "../jobs/job-encoding.js";
import { parseJob } from "../jobs/parse-job.js";
import { type AttachedModel, ROWS } from "../orm/attached-model.js";
import { OWNER } from "../orm/attachment-set.js";
import { detachedState } from "../orm/describe-column.js";
import { withoutProcessing } from "../processing/without-processing.js";
import { promoteRow } from "../save/amend-row.js";
import { concurrencyOf } from "../save/record-validation.js";
import { inUnit } from "../settlement/journal.js";
import { notPromoted } from "../settlement/report-kept.js";
import { runDeletion } from "./run-deletion.js";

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
  const candidates = models.filter((model) => [model.name, model[OWNER].declaredName].includes(job.model));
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
  const due = groupBy(job.attachments, ({ name }) => name).flatMap((named) => {
    if (!record) return [];
    const link = model[OWNER].link(record, named[0].name);
    Object.assign(link.state.context, job.context);
    const names = new Set(named.map(fileName));
    const files = [...itemsOf(link.state.saved)].flatMap(([key, file]) =>
      isFileData(file) && names.has(fileName(file)) ? [{ state: link.state.item(key), file }] : [],
    );
    return files.length > 0 ? [{ link, files }] : [];
  });
  if (due.length === 0) return checkNothingIsDue(job, model);
  const failures: unknown[] = [];
  await inUnit(undefined, (unit) =>
    mapConcurrently(due, concurrencyOf(due.map(({ link }) => link)), ({ link, files }) =>
      promoteRow(link, files, unit, signal).catch((error: unknown) => {
        if (!(error instanceof AttachmentChangedError)) failures.push(error);
      }),
    ),
  );
  if (failures.length > 0) throw failures[0];
}

async function checkNothingIsDue(job: PromoteJob, model: AttachedModel): Promise<void> {
  const key = decodeKey(job.key);
  // The record may have come from a replica. A locking read does not.
  const [row] = await model[ROWS].lock(
    [key],
    model.attachments.map(({ attribute }) => attribute),
  );
  // A row that is gone is no news. One that may only be hidden stays in the cache, and somebody has to know.
  const mayBeHidden = !row && (await model.isRestricted());
  for (const cached of groupBy(job.attachments, ({ name }) => name)) {
    const attachment = model.attachments.find(({ name }) => name === cached[0].name);
    if (!attachment) continue;
    const state = detachedState(job.model, attachment, key, null);
    if (mayBeHidden) await state.engine.report(notPromoted(state.label(), cached), state.scope());
    if (row && among(cached, filesOf(state.parse(row.text[attachment.attribute]))).length > 0) {
      throw new HoldfastError(
        "row_not_found",
        `${state.label()} is still cached, but its record did not load that way. Try the job again.`,
      );
    }
  }
}
