import { CopyObjectCommand, type HeadObjectCommandOutput, UploadPartCopyCommand } from "@aws-sdk/client-s3";
import { mapConcurrently } from "@holdfast/core";
import {
  type CopyOptions,
  encodeId,
  FileExistsError,
  FileNotFoundError,
  SizeMismatchError,
} from "@holdfast/core/storage";
import type { Bucket } from "./bucket.js";
import { customEndpointOf, shareBuckets } from "./client.js";
import { refusedWith } from "./errors.js";
import { completedPart, inParts } from "./multipart-upload.js";
import { customerKeyParams, objectParams } from "./object-options.js";
import { MAX_REQUEST_BYTES, partSizeFor } from "./options.js";
import { publishAssembled } from "./publish.js";
import { headObject } from "./read-object.js";

interface Original {
  readonly size: number;
  readonly tagged: boolean;
  readonly params: {
    readonly CopySource: string;
    readonly CopySourceIfMatch: string | undefined;
    readonly CopySourceSSECustomerAlgorithm: string | undefined;
    readonly CopySourceSSECustomerKey: string | undefined;
  };
}

/** Copies inside the service. Resolves to false when the service cannot, so that the caller streams. */
export async function copyObject(
  source: Bucket,
  sourceId: string,
  target: Bucket,
  id: string,
  options: CopyOptions,
): Promise<boolean> {
  target.locate(id);
  if (!(await shareBuckets(source.client, target.client))) return false;
  const reading = { signal: options.signal, storageOptions: options.sourceOptions };
  const head = await headObject(source, sourceId, reading);
  if (!head) throw new FileNotFoundError(sourceId);
  const original = originalOf(source, sourceId, head, options);
  if (options.size !== undefined && options.size !== original.size)
    throw new SizeMismatchError(options.size, original.size);
  const byParts = original.size > target.tuning.copyPartSize && (await canCopyParts(source, sourceId));
  if (!byParts && original.size > MAX_REQUEST_BYTES) return false;
  try {
    await (byParts ? copyInParts : copyWhole)(original, target, id, options);
    return true;
  } catch (cause) {
    if (refusedWith(cause, "NoSuchKey")) throw new FileNotFoundError(sourceId, { cause });
    if (refusedWith(cause, 403) && source.client.config.credentials !== target.client.config.credentials) return false;
    // A 412 does not say which condition failed: that the id is free, or that the source is unchanged.
    if (cause instanceof FileExistsError && (await headObject(source, sourceId, reading))?.ETag !== head.ETag) {
      throw cause.cause ?? cause;
    }
    throw cause;
  }
}

/** Ceph 16 misreads the source of a part copy when its key has a "%", and the whole gateway may crash on it. */
async function canCopyParts(source: Bucket, id: string): Promise<boolean> {
  return !source.locate(id).Key.includes("%") || (await customEndpointOf(source.client)) === undefined;
}

function originalOf(source: Bucket, id: string, head: HeadObjectCommandOutput, options: CopyOptions): Original {
  const key = customerKeyParams(source.objectOptions({ storageOptions: options.sourceOptions }));
  return {
    size: head.ContentLength ?? 0,
    tagged: Boolean(head.TagCount),
    params: {
      CopySource: `${source.name}/${encodeId(source.locate(id).Key)}`,
      // Without it, a source that is replaced meanwhile could give parts of two files.
      CopySourceIfMatch: head.ETag,
      CopySourceSSECustomerAlgorithm: key.SSECustomerAlgorithm,
      CopySourceSSECustomerKey: key.SSECustomerKey,
    },
  };
}

function copyWhole(original: Original, bucket: Bucket, id: string, options: CopyOptions): Promise<void> {
  const params = objectParams(options, bucket.objectOptions(options));
  return publishAssembled(bucket, id, options, (condition) => {
    const command = new CopyObjectCommand({
      ...bucket.locate(id),
      ...params,
      ...original.params,
      ...condition,
      MetadataDirective: "REPLACE",
      // Only when there are tags, because services without them may refuse the header.
      TaggingDirective: params.Tagging || original.tagged ? "REPLACE" : undefined,
    });
    return bucket.send("copy to", id, options.signal, (client, http) => client.send(command, http));
  });
}

function copyInParts(original: Original, bucket: Bucket, id: string, options: CopyOptions): Promise<void> {
  const partSize = partSizeFor(original.size, bucket.tuning.copyPartSize);
  const numbers = Array.from({ length: Math.ceil(original.size / partSize) }, (_, index) => index + 1);
  const { checksumAlgorithm } = bucket.objectOptions(options);
  return inParts(bucket, id, options, (params) =>
    mapConcurrently(numbers, bucket.tuning.concurrency, async (number) => {
      const command = new UploadPartCopyCommand({
        ...params,
        ...original.params,
        PartNumber: number,
        CopySourceRange: `bytes=${(number - 1) * partSize}-${Math.min(number * partSize, original.size) - 1}`,
      });
      const answer = await bucket.send("copy a part to", id, options.signal, (client, http) =>
        client.send(command, http),
      );
      return completedPart(number, answer.CopyPartResult ?? {}, checksumAlgorithm);
    }),
  );
}
