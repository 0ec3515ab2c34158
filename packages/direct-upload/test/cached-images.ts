import { createUploader, type Storage } from "@holdfast/core";
import { mimeType } from "@holdfast/metadata";
import { allowMimeTypes, maxSize, minSize } from "@holdfast/validation";
import { diskStorage } from "../../rack-response/test/uploaders.js";
import type { PresignAnswer } from "../src/index.js";

export const MiB = 1024 * 1024;

/** The start of a JPEG, padded to this size. */
export function jpeg(size = 100): Buffer {
  return Buffer.concat([Buffer.from("ffd8ffe000104a46494600010100000100010000", "hex")], size);
}

/** An uploader that takes JPEG files from 20 bytes to `max`. */
export function imageUploader(cache: Storage = diskStorage(), max = 1000) {
  const store = diskStorage();
  const validate = [minSize(20), maxSize(max), allowMimeTypes(["image/jpeg"])];
  return { cache, store, uploader: createUploader({ storages: { cache, store }, metadata: [mimeType()], validate }) };
}

export function formOf(
  content: Uint8Array | string,
  fields: Record<string, string> = {},
  filename = "a.jpg",
): FormData {
  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) form.set(name, value);
  form.set("file", new File([content], filename, { type: "image/jpeg" }));
  return form;
}

/** The request that a browser makes of a presign route's answer. */
export function presignedRequest(
  { method, url, fields, headers }: PresignAnswer,
  content: Uint8Array | string,
): Request {
  return new Request(url, { method, headers, body: method === "PUT" ? content : formOf(content, fields) });
}
