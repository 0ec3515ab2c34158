import { FileTooLargeError, HttpError, type IoOptions } from "@holdfast/core";
import type { MultipartUploads, UploadedPart } from "@holdfast/core/storage";
import { acceptAnnouncement, invalidParameter } from "./announcement.js";
import { isRandomId } from "./cache-id.js";
import type { Visit } from "./gate.js";
import { announcedFile } from "./presign-handler.js";
import { readJson, wholeNumber } from "./request-body.js";

// S3's limits: every part but the last has at least this size.
const MIN_PART_BYTES = 5 * 1024 * 1024;
const MAX_PARTS = 10_000;

/** One upload in the cache, spoken of in the words of Uppy's Companion. Its `key` is the cached file's id. */
export class MultipartUpload {
  readonly #visit: Visit;
  readonly #uploads: MultipartUploads;
  readonly #key: string;
  readonly #uploadId: string;

  static async create(visit: Visit): Promise<object> {
    const uploads = uploadsOf(visit);
    const { filename, type, size, metadata } = await readJson(visit.request);
    const given = { filename, type, size: size ?? (metadata as { size?: unknown } | undefined)?.size };
    const announced = await acceptAnnouncement(visit, given);
    const key = visit.uploader.randomId(announced);
    const options = { ...ioOf(visit), contentType: announced.contentType, filename: announced.filename };
    return { key, uploadId: await uploads.create(key, options), file: announcedFile(visit, key, announced) };
  }

  constructor(visit: Visit, encodedUploadId: string) {
    this.#visit = visit;
    this.#uploads = uploadsOf(visit);
    this.#key = new URL(visit.request.url).searchParams.get("key") ?? "";
    if (!isRandomId(this.#key)) throw invalidParameter("`key` must be the one that the upload was created with.");
    this.#uploadId = decodedUploadId(encodedUploadId);
  }

  signPart(partNumber: string, expiresIn: number | undefined): Promise<object> {
    const options = { ...ioOf(this.#visit), expiresIn };
    return this.#uploads.signPart(this.#key, this.#uploadId, this.#checkedPartNumber(partNumber), options);
  }

  async listParts(): Promise<object> {
    const parts = await this.#uploads.listParts(this.#key, this.#uploadId, ioOf(this.#visit));
    return parts.map(({ partNumber, etag, size }) => ({ PartNumber: partNumber, ETag: etag, Size: size }));
  }

  async complete(): Promise<object> {
    const { uploader, request, cache, maxSize } = this.#visit;
    const parts = this.#checkedParts((await readJson(request)).parts);
    // From here a hang-up must not skip the check of the size.
    const io = { storageOptions: uploader.storageOptions(cache) };
    await this.#uploads.complete(this.#key, this.#uploadId, parts, io).catch(blameParts);
    // No signature can bound a part's size, and a part can be sent again until the end, so only the result is certain.
    const size = (await uploader.storage(cache).stat(this.#key, io))?.size ?? 0;
    if (size <= maxSize) return { key: this.#key };
    await uploader.storage(cache).delete(this.#key, io);
    throw new FileTooLargeError(size, maxSize);
  }

  async abort(): Promise<object> {
    await this.#uploads.abort(this.#key, this.#uploadId, ioOf(this.#visit));
    return {};
  }

  #checkedParts(parts: unknown): Omit<UploadedPart, "size">[] {
    const refusal = invalidParameter("`parts` must list each part once, with its `PartNumber` and `ETag`.");
    if (!Array.isArray(parts) || parts.length === 0) throw refusal;
    const checked = parts.map((part: { PartNumber?: unknown; ETag?: unknown } | null) => {
      if (typeof part?.ETag !== "string" || !/^[\x21-\x7e]{1,256}$/.test(part.ETag)) throw refusal;
      return { partNumber: this.#checkedPartNumber(part.PartNumber), etag: part.ETag };
    });
    if (new Set(checked.map(({ partNumber }) => partNumber)).size < checked.length) throw refusal;
    return checked.sort((one, other) => one.partNumber - other.partNumber);
  }

  #checkedPartNumber(given: unknown): number {
    const { maxSize } = this.#visit;
    const number = wholeNumber(given);
    if (!number || number > MAX_PARTS) throw invalidParameter(`A part's number must be from 1 to ${MAX_PARTS}.`);
    const leastSize = (number - 1) * MIN_PART_BYTES + 1;
    if (leastSize > maxSize) throw new FileTooLargeError(leastSize, maxSize);
    return number;
  }
}

function uploadsOf({ uploader, cache }: Visit): MultipartUploads {
  const { multipart } = uploader.storage(cache);
  if (multipart) return multipart;
  throw new HttpError(501, "multipart_unsupported", "This server takes no multipart uploads. Send the file whole.");
}

// S3 answers 400 to a part that is missing, has another ETag, or is too small.
function blameParts(cause: unknown): never {
  if ((cause as { status?: unknown } | null)?.status !== 400) throw cause;
  const message = "The parts do not match those that were sent, or one before the last is under 5 MiB.";
  throw new HttpError(422, "invalid_parts", message, { cause });
}

function ioOf({ uploader, cache, request }: Visit): IoOptions {
  return { signal: request.signal, storageOptions: uploader.storageOptions(cache) };
}

function decodedUploadId(encoded: string): string {
  // Only escapes of printable ASCII, so that decoding cannot fail.
  if (/^(?:[^%]|%[2-7][\da-f]){1,1024}$/i.test(encoded)) return decodeURIComponent(encoded);
  throw invalidParameter("The upload's id must be the one that it was created with.");
}
