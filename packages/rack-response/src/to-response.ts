import { Readable } from "node:stream";
import type { UploadedFile } from "@holdfast/core";
import { answerWithFile } from "./file-answer.js";
import { readBody } from "./file-body.js";
import type { ResponseOptions } from "./response-options.js";

/**
 * A file as a web `Response`. Cancelling its body, or aborting the request, closes the storage's stream.
 *
 * @example
 * app.get("/photo", (c) => toResponse(photo.image, c.req.raw));
 */
export async function toResponse(
  file: UploadedFile | null | undefined,
  request: Request,
  options: ResponseOptions = {},
): Promise<Response> {
  const signal = options.signal ? AbortSignal.any([options.signal, request.signal]) : request.signal;
  const { status, headers, body } = await answerWithFile(file, request, { ...options, signal }, readBody);
  return new Response(body instanceof Readable ? toWebStream(body) : body, { status, headers });
}

// Readable.toWeb copies every chunk, and on Node 20 it throws if one arrives after a cancel.
function toWebStream(body: Readable): ReadableStream<Uint8Array> {
  const chunks: AsyncIterator<Uint8Array> = body[Symbol.asyncIterator]();
  return new ReadableStream(
    {
      async pull(controller) {
        const next = await chunks.next();
        if (next.done) controller.close();
        else controller.enqueue(next.value);
      },
      cancel: () => void body.destroy(),
    },
    { highWaterMark: 0 },
  );
}
