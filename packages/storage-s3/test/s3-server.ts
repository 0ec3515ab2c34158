import { randomUUID } from "node:crypto";
import {
  AbortMultipartUploadCommand,
  CreateBucketCommand,
  DeleteBucketCommand,
  DeleteObjectsCommand,
  ListMultipartUploadsCommand,
  ListObjectsV2Command,
  S3Client,
} from "@aws-sdk/client-s3";

const externalEndpoint = process.env.HOLDFAST_S3_ENDPOINT;

/** Whether the server enforces signatures, expiry and policies, and lists parts. The embedded one does not. */
export const isStrictS3 = Boolean(externalEndpoint);

export interface TestS3 {
  readonly endpoint: string;
  /** Empty, and this caller's alone. */
  readonly bucket: string;
  /** For `new S3Storage({ bucket, clientOptions })`. */
  readonly clientOptions: {
    readonly endpoint: string;
    readonly region: string;
    readonly forcePathStyle: true;
    readonly credentials: { readonly accessKeyId: string; readonly secretAccessKey: string };
  };
  readonly client: S3Client;
  /** Removes the bucket with all that is in it. */
  stop(): Promise<void>;
}

/** A fresh bucket: on the server that HOLDFAST_S3_ENDPOINT names, or else on an embedded one. */
export async function startS3(): Promise<TestS3> {
  const embedded = externalEndpoint ? undefined : await startEmbedded();
  const endpoint = embedded?.endpoint ?? (externalEndpoint as string);
  const clientOptions = {
    endpoint,
    region: "us-east-1",
    forcePathStyle: true,
    credentials: { accessKeyId: "testkey", secretAccessKey: "testsecret" },
  } as const;
  const client = new S3Client({ ...clientOptions, requestChecksumCalculation: "WHEN_REQUIRED" });
  const bucket = `holdfast-${randomUUID()}`;
  await client.send(new CreateBucketCommand({ Bucket: bucket }));
  const stop = async (): Promise<void> => {
    try {
      await (embedded ? embedded.close() : removeBucket(client, bucket));
    } finally {
      client.destroy();
    }
  };
  return { endpoint, bucket, clientOptions, client, stop };
}

async function startEmbedded(): Promise<{ endpoint: string; close(): Promise<void> }> {
  // Not startFauxqs(), which listens on every interface.
  const app = (await import("fauxqs")).buildApp({ logger: false });
  const endpoint = await app.listen({ host: "127.0.0.1", port: 0 });
  const close = async (): Promise<void> => {
    app.server.closeAllConnections();
    await app.close();
  };
  return { endpoint, close };
}

async function removeBucket(client: S3Client, Bucket: string): Promise<void> {
  const { Uploads = [] } = await client.send(new ListMultipartUploadsCommand({ Bucket }));
  for (const { Key, UploadId } of Uploads)
    await client.send(new AbortMultipartUploadCommand({ Bucket, Key, UploadId }));
  for (;;) {
    const { Contents = [] } = await client.send(new ListObjectsV2Command({ Bucket }));
    if (Contents.length === 0) break;
    const Objects = Contents.map(({ Key }) => ({ Key }));
    const { Deleted = [] } = await client.send(new DeleteObjectsCommand({ Bucket, Delete: { Objects } }));
    if (Deleted.length === 0) break;
  }
  await client.send(new DeleteBucketCommand({ Bucket }));
}
