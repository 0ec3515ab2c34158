import { PutObjectCommand } from "@aws-sdk/client-s3";
import { FileExistsError, type PutOptions } from "@holdfast/core/storage";
import type { Bucket } from "./bucket.js";
import { customEndpointOf } from "./client.js";
import { deleteObject } from "./delete-objects.js";
import { refusedWith } from "./errors.js";
import { objectParams } from "./object-options.js";
import { headObject } from "./read-object.js";

/** The one request after which an object exists. */
export type Publish = (condition: { readonly IfNoneMatch?: "*" }) => Promise<unknown>;

const CONFLICT_ATTEMPTS = 3;

/** PutObject, which honours `If-None-Match` wherever conditional writes exist at all. */
export async function publishBytes(bucket: Bucket, id: string, bytes: Uint8Array, options: PutOptions): Promise<void> {
  const input = { ...bucket.locate(id), ...objectParams(options, bucket.objectOptions(options)), Body: bytes };
  const put: Publish = (condition) =>
    bucket.send("write", id, options.signal, (client, http) =>
      client.send(new PutObjectCommand({ ...input, ...condition }), http),
    );
  await (options.ifAbsent ? ifAbsent(bucket, id, options, put) : put({}));
}

/**
 * CopyObject or CompleteMultipartUpload. Other services than AWS may ignore `If-None-Match` on these without a word,
 * as Ceph 16 does, so there the id is won with an empty object first.
 */
export async function publishAssembled(
  bucket: Bucket,
  id: string,
  options: PutOptions,
  publish: Publish,
): Promise<void> {
  if (!options.ifAbsent) return void (await publish({}));
  if ((await customEndpointOf(bucket.client)) === undefined) return ifAbsent(bucket, id, options, publish);
  options.signal?.throwIfAborted();
  // With no signal, since a claim that was cut short might stand with nobody knowing whose it is.
  await publishBytes(bucket, id, new Uint8Array(), { ...options, signal: undefined });
  try {
    await publish({});
  } catch (error) {
    await deleteObject(bucket, id, {}).catch(() => {});
    throw error;
  }
}

async function ifAbsent(bucket: Bucket, id: string, options: PutOptions, publish: Publish): Promise<void> {
  for (let attempt = 1; ; attempt++) {
    try {
      return void (await publish({ IfNoneMatch: "*" }));
    } catch (cause) {
      if (refusedWith(cause, 501)) break;
      // AWS answers 409 while another write to the key is under way, and may drop a multipart upload with it.
      const conflict = refusedWith(cause, "ConditionalRequestConflict");
      if (conflict && attempt < CONFLICT_ATTEMPTS) continue;
      const lost = conflict || refusedWith(cause, 412) || (attempt > 1 && refusedWith(cause, "NoSuchUpload"));
      throw lost ? new FileExistsError(id, { cause }) : cause;
    }
  }
  // The service has no conditional writes, so looking first is the most that can be done.
  if (await headObject(bucket, id, options)) throw new FileExistsError(id);
  await publish({});
}
