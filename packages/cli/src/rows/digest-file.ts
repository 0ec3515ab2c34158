import { createHash } from "node:crypto";
import type { UploadedFile } from "@holdfast/core";

export async function digestFile(file: UploadedFile, algorithm: string, signal?: AbortSignal): Promise<Buffer> {
  const hash = createHash(algorithm);
  for await (const chunk of await file.open({ signal })) hash.update(chunk);
  return hash.digest();
}
