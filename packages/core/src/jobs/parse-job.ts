import { HoldfastError } from "../errors/holdfast-error.js";
import { isFileData } from "../file/file-data.js";
import { isPlainObject } from "../source/describe-value.js";
import type { Job } from "./job.js";

export function parseJob(value: unknown): Job {
  const job = typeof value === "string" ? parseJson(value) : value;
  if (!isPlainObject(job) || typeof job.version !== "number") throw invalid("it has no `version`");
  if (job.version !== 1) {
    throw new HoldfastError(
      "unknown_job_version",
      `This worker runs jobs of version 1, not ${job.version}. Upgrade @holdfast/core.`,
    );
  }
  if (typeof job.model !== "string" || !isKey(job.key)) throw invalid("it has no `model` and `key`");
  if (job.type === "promote" && isList(job.attachments, (file) => "name" in file)) return job as unknown as Job;
  if (job.type === "delete" && typeof job.name === "string" && isList(job.files, () => true))
    return job as unknown as Job;
  throw invalid("it is neither a promotion nor a deletion");
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw invalid("it is not JSON");
  }
}

function isKey(key: unknown): boolean {
  const isValue = (value: unknown): boolean =>
    isPlainObject(value)
      ? ["bigint", "date", "bytes"].includes(value.type as string) && typeof value.value === "string"
      : ["string", "number", "boolean"].includes(typeof value);
  return isPlainObject(key) && Object.keys(key).length > 0 && Object.values(key).every(isValue);
}

function isList(files: unknown, test: (file: object) => boolean): boolean {
  return Array.isArray(files) && files.every((file) => isFileData(file) && test(file));
}

function invalid(reason: string): HoldfastError {
  return new HoldfastError("invalid_job", `This is not a Holdfast job: ${reason}.`);
}
