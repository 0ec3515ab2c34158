import { formatSize } from "../errors/format-size.js";
import { FileNotFoundError } from "../errors/storage-errors.js";
import { InvalidSourceError, type ValidationIssue } from "../errors/validation-errors.js";
import { type FileData, isFileData } from "../file/file-data.js";
import type { UploadedFile } from "../file/uploaded-file.js";
import { isPlainObject } from "../source/describe-value.js";
import { streamPayload } from "../source/from-stream.js";
import { AS_SOURCE, OPEN, type OpenedSource, Source, type SourceOpenOptions } from "../source/source.js";
import type { ColumnState } from "./column-state.js";

const MAX_JSON_LENGTH = 1024 * 1024;
// One short name with no folder, so that it cannot reach a storage that lies inside the cache's own.
const CACHED_ID = /^[\w-][\w.-]{0,199}$/;

/** Up to this size, reading a file and sending it on takes fewer round trips than copying it inside its storage. */
const MAX_READ_BYTES = 5 * 1024 * 1024;

export const EXPIRED = { code: "cached_file_expired", message: "has expired, please upload it again", params: {} };
const TOO_LONG = {
  code: "not_cached",
  message: `must not be JSON longer than ${formatSize(MAX_JSON_LENGTH)}`,
  params: { max: MAX_JSON_LENGTH },
};
const NOT_CACHED = { code: "not_cached", message: "is not a newly uploaded file", params: {} };

/** Whether a value claims to be a file's JSON, as a form or an API client sends it. */
export function isClientFile(value: unknown): value is string | object {
  return typeof value === "string" ? /^\s*\{/.test(value) : isPlainObject(value) && "id" in value && "storage" in value;
}

const isTooLong = (value: string | object): boolean => typeof value === "string" && value.length > MAX_JSON_LENGTH;

export function parseClientFile(value: string | object): FileData | null {
  try {
    const parsed: unknown = typeof value === "string" && !isTooLong(value) ? JSON.parse(value) : value;
    return isFileData(parsed) ? parsed : null;
  } catch {
    return null;
  }
}

/** The files' JSON in the text of an array. Any other text is one value. */
export function parseClientList(text: string): unknown[] {
  if (!/^\s*\[/.test(text)) return [text];
  if (isTooLong(text)) return [refused(TOO_LONG)];
  try {
    return (JSON.parse(text) as unknown[]).map((value) => (isClientFile(value) ? value : refused(NOT_CACHED)));
  } catch {
    return [refused(NOT_CACHED)];
  }
}

/** A source that fails its validation with this issue. */
export function refused(issue: ValidationIssue): Source {
  return new Source({}, () => Promise.reject(new InvalidSourceError(issue)));
}

/**
 * The source for a cached file that a client named. Like any source it is copied before it is judged, to where no
 * presigned URL can overwrite it and no other record shares it. Only its name and declared type are taken on trust.
 */
export function clientSource(state: ColumnState, value: string | object, claimed: FileData | null): Source {
  if (isTooLong(value)) return refused(TOO_LONG);
  const {
    filename,
    size,
    mime_type: contentType,
  } = isPlainObject(claimed?.metadata) ? claimed.metadata : ({} as never);
  return new Source({ filename: filename as string, contentType: contentType as string }, async (options, temp) => {
    if (!state.isCached(claimed) || !CACHED_ID.test(claimed.id) || claimed.id.includes("..")) {
      throw new InvalidSourceError(NOT_CACHED);
    }
    const file = state.engine.file({ id: claimed.id, storage: claimed.storage, metadata: {} });
    try {
      const isSmall = !(Number(size) > MAX_READ_BYTES) && file.storage.openWithStat !== undefined;
      return (isSmall && (await readSmall(file, options))) || (await file[AS_SOURCE]()[OPEN](options, temp));
    } catch (error) {
      throw error instanceof FileNotFoundError ? new InvalidSourceError(EXPIRED, { cause: error }) : error;
    }
  });
}

/** Undefined when the file is larger than its sender said. */
async function readSmall(file: UploadedFile, { signal }: SourceOpenOptions): Promise<OpenedSource | undefined> {
  const { stream, stat } = await file.openWithStat({ range: { start: 0, end: MAX_READ_BYTES - 1 }, signal });
  if (stat.size <= MAX_READ_BYTES) return { payload: streamPayload(stream, stat.size) };
  stream.on("error", () => {}).destroy();
  return undefined;
}
