import type { IncomingMessage, ServerResponse } from "node:http";
import { pipeline } from "node:stream/promises";
import { type Handler, printError } from "./create-handler.js";
import { toWebRequest } from "./node-request.js";

const LINGER_MS = 5000;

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
  response.once("close", () => reader.cancel().catch(() => {}));
  const chunks = { [Symbol.asyncIterator]: () => ({ next: () => reader.read() }) } as AsyncIterable<Uint8Array>;
  await pipeline(chunks, response);
}

// RFC 9112, section 9.6: closing on unread data resets the connection, and the client may never see the refusal.
function discardRest(request: IncomingMessage): void {
  if (request.readableEnded || request.destroyed) return;
  request.removeAllListeners("readable").resume();
  if (request.complete) return;
  const timer = setTimeout(() => request.destroy(), LINGER_MS).unref();
  request.once("close", () => clearTimeout(timer));
}
