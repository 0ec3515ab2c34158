import type { ChecksumAlgorithm, ObjectCannedACL, ServerSideEncryption, StorageClass } from "@aws-sdk/client-s3";
import { ConfigurationError, contentDisposition, type PutOptions } from "@holdfast/core/storage";

/** The `storageOptions` that S3 understands. Each call takes those that apply to it. */
export type S3ObjectOptions = {
  readonly cacheControl?: string | undefined;
  readonly contentEncoding?: string | undefined;
  /** By default `inline`, but `attachment` for a type that a browser could run scripts from. */
  readonly disposition?: "inline" | "attachment" | undefined;
  readonly acl?: ObjectCannedACL | undefined;
  readonly storageClass?: StorageClass | undefined;
  readonly tags?: Readonly<Record<string, string>> | undefined;
  /** Stored as `x-amz-meta-*` headers, so ASCII only. */
  readonly metadata?: Readonly<Record<string, string>> | undefined;
  readonly serverSideEncryption?: ServerSideEncryption | undefined;
  /** Implies `serverSideEncryption: "aws:kms"`. */
  readonly kmsKeyId?: string | undefined;
  /** A 256-bit key (SSE-C), as bytes or in base64. Reading, copying and `stat` need it too. */
  readonly customerKey?: Uint8Array | string | undefined;
  /** A checksum for S3 to keep. A bucket with Object Lock demands one. */
  readonly checksumAlgorithm?: ChecksumAlgorithm | undefined;
};

export interface CustomerKeyParams {
  readonly SSECustomerAlgorithm?: string;
  readonly SSECustomerKey?: string;
}

export interface ObjectParams extends CustomerKeyParams {
  readonly ContentType: string;
  readonly ContentDisposition: string;
  readonly CacheControl: string | undefined;
  readonly ContentEncoding: string | undefined;
  readonly ACL: ObjectCannedACL | undefined;
  readonly StorageClass: StorageClass | undefined;
  readonly Tagging: string | undefined;
  readonly Metadata: Record<string, string> | undefined;
  readonly ServerSideEncryption: ServerSideEncryption | undefined;
  readonly SSEKMSKeyId: string | undefined;
  readonly ChecksumAlgorithm: ChecksumAlgorithm | undefined;
}

const CUSTOMER_KEY_BYTES = 32;

/** All that describes a new object, in the SDK's words. */
export function objectParams(
  file: Pick<PutOptions, "contentType" | "filename">,
  options: S3ObjectOptions,
): ObjectParams {
  const contentType = headerSafeType(file.contentType);
  const tags = Object.entries(options.tags ?? {}).map((pair) => pair.map(encodeURIComponent).join("="));
  return {
    ContentType: contentType,
    ContentDisposition: contentDisposition({ filename: file.filename, contentType, disposition: options.disposition }),
    CacheControl: options.cacheControl,
    ContentEncoding: options.contentEncoding,
    ACL: options.acl,
    StorageClass: options.storageClass,
    Tagging: tags.join("&") || undefined,
    Metadata: options.metadata,
    ServerSideEncryption: options.serverSideEncryption ?? (options.kmsKeyId ? "aws:kms" : undefined),
    SSEKMSKeyId: options.kmsKeyId,
    ChecksumAlgorithm: options.checksumAlgorithm,
    ...customerKeyParams(options),
  };
}

export function customerKeyParams({ customerKey }: S3ObjectOptions): CustomerKeyParams {
  if (customerKey === undefined) return {};
  const key = typeof customerKey === "string" ? Buffer.from(customerKey, "base64") : Buffer.from(customerKey);
  if (key.length !== CUSTOMER_KEY_BYTES) {
    throw new ConfigurationError(`\`customerKey\` must be ${CUSTOMER_KEY_BYTES} bytes, or their base64.`);
  }
  return { SSECustomerAlgorithm: "AES256", SSECustomerKey: key.toString("base64") };
}

/** A type may come from a client, and so hold anything. */
export function headerSafeType(contentType: string | undefined): string {
  return contentType && /^[\x20-\x7e]{1,255}$/.test(contentType) ? contentType : "application/octet-stream";
}
