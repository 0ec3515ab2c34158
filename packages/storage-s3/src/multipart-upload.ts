import {
  AbortMultipartUploadCommand,
  type CompletedPart,
  CompleteMultipartUploadCommand,
  CreateMultipartUploadCommand,
} from "@aws-sdk/client-s3";
import type { IoOptions, PutOptions } from "@holdfast/core/storage";
import type { Bucket, ObjectLocation } from "./bucket.js";
import { type CustomerKeyParams, customerKeyParams, type ObjectParams, objectParams } from "./object-options.js";
import { publishAssembled } from "./publish.js";

/** What each request about a part must say. */
export interface PartParams extends ObjectLocation, CustomerKeyParams {
  readonly UploadId: string;
}

/** Makes the object from the parts that `sendParts` sends, or else leaves none of them behind. */
export async function inParts(
  bucket: Bucket,
  id: string,
  options: PutOptions,
  sendParts: (params: PartParams) => Promise<CompletedPart[]>,
): Promise<void> {
  const uploadId = await createUpload(bucket, id, objectParams(options, bucket.objectOptions(options)), options);
  try {
    const key = customerKeyParams(bucket.objectOptions(options));
    const parts = await sendParts({ ...bucket.locate(id), ...key, UploadId: uploadId });
    await publishAssembled(bucket, id, options, (condition) =>
      completeUpload(bucket, id, uploadId, parts, options, condition),
    );
  } catch (error) {
    // The first error is the one to report. An upload that stays is found by `listUnfinished`.
    await abortUpload(bucket, id, uploadId, {}).catch(() => {});
    throw error;
  }
}

export async function createUpload(
  bucket: Bucket,
  id: string,
  params: ObjectParams,
  options: IoOptions,
): Promise<string> {
  const command = new CreateMultipartUploadCommand({ ...bucket.locate(id), ...params });
  options.signal?.throwIfAborted();
  // With no signal, since an upload whose id never arrived could not be aborted.
  const { UploadId } = await bucket.send("start an upload to", id, undefined, (client) => client.send(command));
  return UploadId as string;
}

export async function completeUpload(
  bucket: Bucket,
  id: string,
  uploadId: string,
  parts: readonly CompletedPart[],
  options: IoOptions,
  condition: { readonly IfNoneMatch?: "*" } = {},
): Promise<void> {
  const command = new CompleteMultipartUploadCommand({
    ...bucket.locate(id),
    ...customerKeyParams(bucket.objectOptions(options)),
    ...condition,
    UploadId: uploadId,
    MultipartUpload: { Parts: parts.toSorted((one, other) => Number(one.PartNumber) - Number(other.PartNumber)) },
  });
  await bucket.send("complete the upload to", id, options.signal, (client, http) => client.send(command, http));
}

export async function abortUpload(bucket: Bucket, id: string, uploadId: string, { signal }: IoOptions): Promise<void> {
  const command = new AbortMultipartUploadCommand({ ...bucket.locate(id), UploadId: uploadId });
  await bucket.send("abort the upload to", id, signal, (client, http) => client.send(command, http));
}

/** A part's checksum has to be repeated on completion when the upload asked for checksums, and not otherwise. */
export function completedPart(
  partNumber: number,
  answer: { ETag?: string },
  algorithm: string | undefined,
): CompletedPart {
  const checksum = Object.entries(answer).filter(([name]) => name === `Checksum${algorithm}`);
  return { PartNumber: partNumber, ETag: answer.ETag, ...Object.fromEntries(checksum) };
}
