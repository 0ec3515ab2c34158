import {
  FileExistsError,
  FileTooLargeError,
  fromStream,
  type Handler,
  HttpError,
  SizeMismatchError,
  type UploadedFile,
  type Uploader,
  uploadAs,
} from "@holdfast/core";
import { idForTicket, isRandomId } from "./cache-id.js";
import { checkingMd5 } from "./content-md5.js";
import { type ArrivingFile, readForm } from "./form-file.js";
import { type GateOptions, gate, type Visit } from "./gate.js";
import { incompleteBody, RequestBody } from "./request-body.js";

export interface UploadHandlerOptions extends GateOptions {}

/** What a form may hold beside its file. */
const FORM_OVERHEAD_BYTES = 64 * 1024;

/**
 * Streams one file into the cache, from a form's `file` field or from a raw body, and answers with the cached file's
 * JSON. The uploader's rules run when that JSON is attached.
 *
 * @example
 * uploadHandler(images, { authorize: (request) => isSignedIn(request) });
 */
export function uploadHandler(uploader: Uploader, options: UploadHandlerOptions): Handler {
  return gate(uploader, options, ["POST", "PUT"], async (visit) => {
    const { request, maxSize } = visit;
    const type = request.headers.get("content-type") ?? "";
    const isForm = /^multipart\/form-data\b/i.test(type);
    const limit = isForm ? maxSize + FORM_OVERHEAD_BYTES : maxSize;
    const body = new RequestBody(request, limit, (size) => new FileTooLargeError(size, maxSize));
    try {
      const arriving = isForm ? await readForm(body, type) : rawFile(request, body, type);
      const cached = await cacheFile(visit, checkingMd5(arriving, request.headers.get("content-md5")));
      const ticket = arriving.fields.get("ticket");
      return (ticket === undefined ? cached : await redeem(visit, cached, ticket)).data;
    } finally {
      body.release();
    }
  });
}

function rawFile(request: Request, body: RequestBody, contentType: string): ArrivingFile {
  const filename = new URL(request.url).searchParams.get("filename");
  return { chunks: body, filename, contentType, size: body.size, fields: new Map() };
}

async function cacheFile({ uploader, scope, cache, maxSize }: Visit, file: ArrivingFile): Promise<UploadedFile> {
  const { chunks, filename, contentType, size } = file;
  try {
    const source = fromStream(chunks, { filename, contentType, size });
    return await uploader.upload(source, { ...scope, storage: cache, maxSize });
  } catch (error) {
    throw error instanceof SizeMismatchError ? incompleteBody(error) : error;
  }
}

/** Moves the file to the id that `presignHandler` announced. */
async function redeem({ uploader, scope, cache }: Visit, cached: UploadedFile, ticket: string): Promise<UploadedFile> {
  try {
    if (!isRandomId(ticket)) throw new HttpError(400, "invalid_ticket", "Send the form's fields as they were given.");
    return await uploadAs(uploader, cached, { ...scope, storage: cache, id: () => idForTicket(ticket) });
  } catch (error) {
    if (!(error instanceof FileExistsError)) throw error;
    throw new HttpError(409, "ticket_used", "These fields have been used for another upload. Ask for new ones.");
  } finally {
    await cached.delete();
  }
}
