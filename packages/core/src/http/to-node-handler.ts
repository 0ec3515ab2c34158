import type { IncomingMessage, ServerResponse } from "node:http";
import { pipeline } from "node:stream/promises";
import { discardRest } from "../source/discard-rest.js";
import { type Handler, printError } from "./create-handler.js";
import { toWebRequest } from "./node-request.js";

/**
 * Mounts a handler in node:http, Express or Fastify. Both bodies stream, and a client that hangs up aborts the
 * request's signal and cancels the response's body. The promise never rejects.
 *
 * @example
 * app.post("/uploads", toNodeHandler(uploadHandler(images, { authorize })));
 */
export function toNodeHandler(handler: Handler): (request: IncomingMessage, response: ServerResponse) => Promise<void> {
  return async (request, response) => {
    const signal = hangUpSignal(response);
    let webRequest: Request | undefined;
    try {
      webRequest = toWebRequest(request, signal);
      await write(await handler(webRequest), response, signal);
    } catch (error) {
      if (webRequest && !signal.aborted && !request.errored) printError(error, request);
      if (response.headersSent) response.destroy();
      else response.writeHead(webRequest ? 500 : 400, { "content-length": 0 }).end();
    }
    discardRest(request);
  };
}

function hangUpSignal(response: ServerResponse): AbortSignal {
  if (response.destroyed) return AbortSignal.abort();
  const controller = new AbortController();
  response.once("close", () => response.writableFinished || response.errored || controller.abort());
  return controller.signal;
}

async function write(
  { status, headers, body }: Response,
  response: ServerResponse,
  signal: AbortSignal,
): Promise<void> {
  if (signal.aborted) return body?.cancel();
  response.statusCode = status;
  for (const [name, value] of headers) {
    if (name === "set-cookie") response.appendHeader(name, value);
    else response.setHeader(name, value);
  }
  if (!body || response.req.method === "HEAD") {
    response.end();
    return body?.cancel();
  }
  // Only the reader can cancel a web stream while a read is pending.
  const reader = body.getReader();
  const cancel = (): Promise<void> => reader.cancel().catch(() => {});
  response.once("close", cancel);
  const chunks = { [Symbol.asyncIterator]: () => ({ next: () => reader.read() }) } as AsyncIterable<Uint8Array>;
  // A response that waits behind another on its connection may fail with no event of its own.
  await pipeline(chunks, response).finally(cancel);
}
