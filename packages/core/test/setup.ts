import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createUploader, listFiles } from "@holdfast/core";
import { FileSystemStorage } from "@holdfast/storage-fs";
import { MemoryStorage } from "@holdfast/storage-memory";
import { onTestFinished, vi } from "vitest";

export function tempFolder() {
  const folder = mkdtempSync(join(tmpdir(), "holdfast-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Points temporary files at a folder of the test's own, and returns a function that lists it. */
export function watchTempFiles() {
  const folder = tempFolder();
  vi.stubEnv("TMPDIR", folder);
  onTestFinished(() => void vi.unstubAllEnvs());
  return () => readdirSync(folder);
}

export const idsIn = async (storage) => (await Array.fromAsync(listFiles(storage), ({ id }) => id)).sort();

export function inMemory(options = {}) {
  const storages = {
    cache: new MemoryStorage(),
    store: new MemoryStorage({ publicUrl: "/files" }),
    other: new MemoryStorage(),
  };
  return { ...storages, uploader: createUploader({ storages, ...options }) };
}

export function onDisk(options = {}) {
  const folder = tempFolder();
  const storage = (name) => new FileSystemStorage({ directory: join(folder, name), fsync: false });
  const storages = { cache: storage("cache"), store: storage("store") };
  return { ...storages, folder, uploader: createUploader({ storages, ...options }) };
}

export async function attach(uploader, source, options) {
  const attacher = uploader.attacher(options);
  attacher.assign(source);
  await attacher.finalize();
  return attacher;
}
