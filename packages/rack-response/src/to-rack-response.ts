import { Readable } from "node:stream";
import type { UploadedFile } from "@holdfast/core";
import { answerWithFile } from "./file-answer.js";
import { readBody } from "./file-body.js";
import type { FileRequest } from "./file-request.js";
import type { ResponseOptions } from "./response-options.js";

/** Header names are in lower case. The body holds the file open until it is read to its end or destroyed. */
export type RackResponse = [status: number, headers: Record<string, string>, body: Readable];

export interface RackResponseOptions extends ResponseOptions {
  /** Its method and headers decide on HEAD, ranges and conditions. A plain GET by default. */
  readonly request?: FileRequest | undefined;
}

/**
 * A file as the three parts of a response, for any framework.
 *
 * @example
 * const [status, headers, body] = await toRackResponse(photo.image, { request });
 * return reply.code(status).headers(headers).send(body);
 */
export async function toRackResponse(
  file: UploadedFile | null | undefined,
  options: RackResponseOptions = {},
): Promise<RackResponse> {
  const { status, headers, body } = await answerWithFile(file, options.request ?? { headers: {} }, options, readBody);
  // `pipeline` throws at a response that has closed already, and leaves its source open.
  if (body instanceof Readable && options.request?.socket?.destroyed) body.destroy();
  return [status, headers, body instanceof Readable ? body : Readable.from(body ?? [], { objectMode: false })];
}
