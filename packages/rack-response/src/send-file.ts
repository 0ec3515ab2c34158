import type { ServerResponse } from "node:http";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import type { UploadedFile } from "@holdfast/core";
import { DiskBody, releasesChunks } from "./disk-body.js";
import { answerWithFile } from "./file-answer.js";
import { type BodyReader, readBody } from "./file-body.js";
import type { FileRequest } from "./file-request.js";
import type { ResponseOptions } from "./response-options.js";

/**
 * Writes a file to Node's response. It resolves once the file is written or the client has hung up. It rejects when
 * the storage fails: with the response untouched if the file could not be opened, and destroyed if it could.
 *
 * @example
 * app.get("/photo", (request, response) => sendFile(photo.image, request, response));
 */
export async function sendFile(
  file: UploadedFile | null | undefined,
  request: FileRequest,
  response: ServerResponse,
  options: ResponseOptions = {},
): Promise<void> {
  const cacheControl = options.cacheControl ?? (response.hasHeader("cache-control") ? false : undefined);
  const read: BodyReader<DiskBody | Buffer | Readable> = (found, wanted, io) => {
    const path = !io.signal && releasesChunks(response) && found.storage.localPath?.(found.id);
    return path ? DiskBody.open(found, path, wanted) : readBody(found, wanted, io);
  };
  const { status, headers, body } = await answerWithFile(file, request, { ...options, cacheControl }, read);
  try {
    response.writeHead(status, headers);
    if (body instanceof DiskBody) await body.writeTo(response);
    else if (body instanceof Readable) await pipe(body, response);
    else response.end(body ?? undefined);
  } catch (error) {
    response.destroy();
    throw error;
  } finally {
    if (body instanceof DiskBody) body.close();
    else if (body instanceof Readable) body.destroy();
  }
}

async function pipe(body: Readable, response: ServerResponse): Promise<void> {
  if (response.destroyed) return;
  // Both a hang-up and a storage's stream that breaks off are a "premature close". The order tells them apart.
  let hungUp = false;
  response.once("close", () => {
    hungUp = !body.errored;
  });
  await pipeline(body, response).catch((error) => hungUp || Promise.reject(error));
}
