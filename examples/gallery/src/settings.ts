import { randomBytes } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Storage } from "@holdfast/core";
import { FileSystemStorage } from "@holdfast/storage-fs";
import { S3Storage } from "@holdfast/storage-s3";

const { env } = process;

export const dataDirectory = env.GALLERY_DATA || join(import.meta.dirname, "../data");
mkdirSync(dataDirectory, { recursive: true });

export const secrets = env.GALLERY_SECRET || keptSecret();

export function storageFor(name: string): Storage {
  if (!env.GALLERY_S3_BUCKET) return new FileSystemStorage({ directory: join(dataDirectory, name) });
  // The SDK takes the region and the credentials from its usual variables.
  const clientOptions = env.GALLERY_S3_ENDPOINT ? { endpoint: env.GALLERY_S3_ENDPOINT, forcePathStyle: true } : {};
  return new S3Storage({ bucket: env.GALLERY_S3_BUCKET, prefix: name, clientOptions });
}

// Made once, so that signed URLs survive a restart.
function keptSecret(): string {
  const path = join(dataDirectory, "secret");
  if (!existsSync(path)) writeFileSync(path, randomBytes(32).toString("hex"), { mode: 0o600 });
  return readFileSync(path, "utf8");
}

/** Seconds for which a replaced or deleted photo stays, until `holdfast sweep --apply` removes it. */
export const retention = Number(process.env.GALLERY_RETENTION ?? 30 * 24 * 60 * 60);
