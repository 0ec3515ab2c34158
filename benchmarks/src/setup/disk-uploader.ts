import assert from "node:assert/strict";
import { join } from "node:path";
import { type Attachable, createUploader, type UploadedFile, type Uploader } from "@holdfast/core";
import { FileSystemStorage } from "@holdfast/storage-fs";
import { scratchFolder } from "./scratch-folder.ts";

export const PUBLIC_URL = "https://files.example.com/uploads";

export function diskUploader({ fsync = false } = {}): Uploader {
  const folder = scratchFolder();
  const cache = new FileSystemStorage({ directory: join(folder, "cache"), fsync });
  const store = new FileSystemStorage({ directory: join(folder, "store"), fsync, publicUrl: PUBLIC_URL });
  return createUploader({ storages: { cache, store } });
}

/** Takes a source through the cache into the store. */
export async function cacheAndPromote(uploader: Uploader, source: Attachable): Promise<UploadedFile> {
  const attacher = uploader.attacher();
  attacher.assign(source);
  assert(await attacher.validate());
  assert(attacher.isCached);
  await attacher.finalize();
  assert(attacher.file?.storageKey === "store");
  return attacher.file;
}

export function pathOf(file: UploadedFile): string {
  const path = file.storage.localPath?.(file.id);
  assert(path);
  return path;
}
