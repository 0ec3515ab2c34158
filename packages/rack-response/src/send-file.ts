import type { ServerResponse } from "node:http";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import type { UploadedFile } from "@holdfast/core";
import { answerWithFile } from "./file-answer.js";
import type { FileRequest } from "./file-request.js";
import type { ResponseOptions } from "./response-options.js";

/**
 * Writes a file to Node's response. It resolves once the file is written or the client has hung up. It rejects when
 * the storage fails: with the response untouched if that is before the first byte, and destroyed if it is later.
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
  const { status, headers, body } = await answerWithFile(file, request, { ...options, cacheControl });
  if (!(body instanceof Readable)) return void response.writeHead(status, headers).end(body ?? undefined);
  if (response.destroyed) return void body.destroy();
  // Both a hang-up and a storage's stream that breaks off are a "premature close". The order tells them apart.
  let hungUp = false;
  response.once("close", () => {
    hungUp = !body.errored;
  });
  try {
    await pipeline(body, response.writeHead(status, headers));
  } catch (error) {
    body.destroy();
    if (!hungUp) throw error;
  }
}
