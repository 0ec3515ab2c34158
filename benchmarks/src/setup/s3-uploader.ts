import { S3Client } from "@aws-sdk/client-s3";
import { createUploader, type Uploader } from "@holdfast/core";
import { S3Storage } from "@holdfast/storage-s3";

export function s3Client(endpoint: string): S3Client {
  return new S3Client({
    endpoint,
    region: "us-east-1",
    forcePathStyle: true,
    credentials: { accessKeyId: "testkey", secretAccessKey: "testsecret" },
    // S3Storage sets this for itself, and its peer should not pay for a checksum that it does not.
    requestChecksumCalculation: "WHEN_REQUIRED",
    responseChecksumValidation: "WHEN_REQUIRED",
  });
}

export function s3Uploader(client: S3Client, bucket: string): Uploader {
  const storage = (prefix: string): S3Storage => new S3Storage({ client, bucket, prefix });
  return createUploader({ storages: { cache: storage("cache"), store: storage("store") } });
}
