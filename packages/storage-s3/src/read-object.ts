import { Readable } from "node:stream";
import { GetObjectCommand, HeadObjectCommand, type HeadObjectCommandOutput } from "@aws-sdk/client-s3";
import {
  FileNotFoundError,
  type FileStat,
  type IoOptions,
  type OpenOptions,
  rangeOffsets,
} from "@holdfast/core/storage";
import type { Bucket } from "./bucket.js";
import { refusedWith } from "./errors.js";
import { customerKeyParams } from "./object-options.js";

export async function openObject(bucket: Bucket, id: string, options: OpenOptions): Promise<Readable> {
  const [from, to] = rangeOffsets(options.range, Number.MAX_SAFE_INTEGER);
  if (from === to) {
    if (!(await headObject(bucket, id, options))) throw new FileNotFoundError(id);
    return nothing();
  }
  const command = new GetObjectCommand({
    ...bucket.locate(id),
    ...customerKeyParams(bucket.objectOptions(options)),
    Range: options.range && `bytes=${from}-${to === Number.MAX_SAFE_INTEGER ? "" : to - 1}`,
  });
  try {
    const { Body } = await bucket.send("read", id, options.signal, (client, http) => client.send(command, http));
    return Body instanceof Readable
      ? Body
      : Readable.from(Body as unknown as AsyncIterable<Uint8Array>, { objectMode: false });
  } catch (cause) {
    if (refusedWith(cause, 416)) return nothing();
    throw refusedWith(cause, "NoSuchKey") ? new FileNotFoundError(id, { cause }) : cause;
  }
}

function nothing(): Readable {
  return Readable.from([], { objectMode: false });
}

export async function headObject(
  bucket: Bucket,
  id: string,
  options: IoOptions,
): Promise<HeadObjectCommandOutput | null> {
  const command = new HeadObjectCommand({ ...bucket.locate(id), ...customerKeyParams(bucket.objectOptions(options)) });
  try {
    return await bucket.send("look up", id, options.signal, (client, http) => client.send(command, http));
  } catch (error) {
    if (!refusedWith(error, 404)) throw error;
  }
  // The answer to a HEAD has no body, so it cannot tell a missing key from a missing bucket. That to a GET can.
  try {
    await (await openObject(bucket, id, { ...options, range: { start: 0, end: 0 } })).toArray();
  } catch (error) {
    if (!(error instanceof FileNotFoundError)) throw error;
  }
  return null;
}

export function statOf({
  ContentLength = 0,
  LastModified = new Date(),
  ETag = "",
  VersionId,
}: HeadObjectCommandOutput): FileStat {
  const parts = [ETag, LastModified.getTime().toString(36), VersionId === "null" ? undefined : VersionId];
  const version = parts
    .filter(Boolean)
    .join("-")
    .replace(/[^\w.-]/g, "");
  return { size: ContentLength, modifiedAt: LastModified, version };
}
