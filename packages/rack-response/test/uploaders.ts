import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { listFiles, type Storage } from "@holdfast/core";
import { FileSystemStorage } from "@holdfast/storage-fs";
import { onTestFinished } from "vitest";

export const SECRET = "a secret of more than thirty-two characters";

/** A storage in a folder that goes when the test ends. */
export function diskStorage(): FileSystemStorage {
  const directory = mkdtempSync(join(tmpdir(), "holdfast-http-"));
  onTestFinished(() => rmSync(directory, { recursive: true, force: true }));
  return new FileSystemStorage({ directory, fsync: false });
}

/** Every file, and whatever an unfinished put has left. */
export async function idsIn(storage: Storage): Promise<string[]> {
  const ids: string[] = [];
  for await (const { id } of listFiles(storage)) ids.push(id);
  for await (const { id } of storage.listUnfinished?.() ?? []) ids.push(id);
  return ids;
}

/** Bytes in which a wrong offset shows. */
export function pattern(size: number): Buffer {
  return Buffer.alloc(size, Buffer.from(Array.from({ length: 251 }, (_, index) => index)));
}

export async function bytesOf(response: Response): Promise<Buffer> {
  return Buffer.from(await response.arrayBuffer());
}

/** A refusal's status and code, such as "403 url_expired". */
export async function refusalOf(pending: Response | Promise<Response>): Promise<string> {
  const response = await pending;
  return `${response.status} ${((await response.json()) as { error?: { code: string } }).error?.code}`;
}
