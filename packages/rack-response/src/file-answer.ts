import { contentDisposition, FileNotFoundError, SizeMismatchError, type UploadedFile } from "@holdfast/core";
import { parseRange } from "./byte-range.js";
import { allowsRange, failedCondition, validatorsOf } from "./conditions.js";
import type { BodyReader } from "./file-body.js";
import { type FileRequest, headerOf } from "./file-request.js";
import { handOffHeader } from "./hand-off.js";
import { present } from "./presentation.js";
import type { ResponseOptions } from "./response-options.js";

/** A response, before it takes any framework's shape. */
export interface FileAnswer<Body> {
  readonly status: number;
  readonly headers: Record<string, string>;
  readonly body: Body | null;
}

// An app's URL usually names a record, whose file can be replaced, and which not everyone may see.
const DEFAULT_CACHE_CONTROL = "private, no-cache";

export async function answerWithFile<Body>(
  file: UploadedFile | null | undefined,
  request: FileRequest,
  options: ResponseOptions,
  read: BodyReader<Body>,
): Promise<FileAnswer<Body>> {
  if (!file) return refusal(404);
  for (let attempt = 1; ; attempt++) {
    try {
      return await answer(file, request, options, read);
    } catch (error) {
      if (error instanceof FileNotFoundError) return refusal(404);
      // The file was replaced between being measured and being read.
      if (!(error instanceof SizeMismatchError) || attempt === 3) throw error;
    }
  }
}

async function answer<Body>(
  file: UploadedFile,
  request: FileRequest,
  options: ResponseOptions,
  read: BodyReader<Body>,
): Promise<FileAnswer<Body>> {
  const { signal, storageOptions, cacheControl = DEFAULT_CACHE_CONTROL } = options;
  const { method = "GET" } = request;
  const presented = present(file, options);
  const stat = await file.stat({ signal, storageOptions });
  if (!stat) return refusal(404);

  const headers: Record<string, string> = { "x-content-type-options": "nosniff" };
  if (cacheControl) headers["cache-control"] = cacheControl;
  const validators = validatorsOf(file, stat);
  const handOff = handOffHeader(file, options);
  // After a hand-off, conditions and ranges are the web server's work, under its own ETag.
  const failed = !handOff && (method === "GET" || method === "HEAD") && failedCondition(request, validators);
  if (failed === 412) return refusal(412);
  if (failed === 304) return { status: 304, headers: { ...headers, etag: validators.etag }, body: null };

  headers["content-type"] = presented.contentType;
  headers["content-disposition"] = contentDisposition(presented);
  if (handOff) return { status: 200, headers: { ...headers, ...handOff }, body: null };

  const range = method === "GET" && (options.range ?? headerOf(request, "range"));
  const span = range && allowsRange(request, validators) ? parseRange(range, stat.size) : null;
  if (span === "unsatisfiable") return refusal(416, { "content-range": `bytes */${stat.size}` });

  const length = span ? span.end - span.start + 1 : stat.size;
  headers.etag = validators.etag;
  headers["last-modified"] = new Date(validators.modified).toUTCString();
  headers["accept-ranges"] = options.range === false ? "none" : "bytes";
  headers["content-length"] = String(length);
  if (span) headers["content-range"] = `bytes ${span.start}-${span.end}/${stat.size}`;
  const body = method === "HEAD" ? null : await read(file, { span, length, size: stat.size }, options);
  return { status: span ? 206 : 200, headers, body };
}

function refusal(status: number, headers?: Record<string, string>): FileAnswer<never> {
  return {
    status,
    headers: { "x-content-type-options": "nosniff", "cache-control": "no-store", "content-length": "0", ...headers },
    body: null,
  };
}
