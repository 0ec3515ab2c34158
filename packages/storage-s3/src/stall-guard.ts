import { finished, Readable } from "node:stream";
import type { S3Client } from "@aws-sdk/client-s3";
import { TimeoutError } from "./errors.js";

type Handler = S3Client["config"]["requestHandler"];

const SLICE_BYTES = 256 * 1024;

/**
 * Makes each attempt at a request fail once it has made no progress for `timeout` ms. The SDK's own settings cannot
 * do this: they are off by default, belong to whoever made the client, and count a slow reader as a stalled server.
 */
export function guardAgainstStalls(handler: Handler, timeout: number): Handler {
  return {
    metadata: handler.metadata,
    async handle(request, options) {
      const caller = (options as { abortSignal?: AbortSignal } | undefined)?.abortSignal;
      caller?.throwIfAborted();
      const attempt = new AbortController();
      const stalled = (): Error => new TimeoutError(request.hostname, timeout);
      const timer = setTimeout(() => attempt.abort(stalled()), timeout);
      const forward = (): void => attempt.abort(caller?.reason);
      caller?.addEventListener("abort", forward);
      try {
        const sent = withProgress(request, () => timer.refresh());
        const { response } = await handler.handle(sent, { ...options, abortSignal: attempt.signal });
        if (response.body instanceof Readable) response.body = guardBody(response.body, timeout, stalled, caller);
        return { response };
      } catch (error) {
        throw attempt.signal.aborted ? attempt.signal.reason : error;
      } finally {
        clearTimeout(timer);
        caller?.removeEventListener("abort", forward);
      }
    },
  };
}

/** A large body goes out in slices, and the socket's asking for the next one is the sign of progress. */
function withProgress<Request extends { body?: unknown }>(request: Request, onProgress: () => void): Request {
  const { body } = request;
  if (!(body instanceof Uint8Array) || body.length <= SLICE_BYTES) return request;
  let start = 0;
  const slices = new Readable({
    read() {
      onProgress();
      this.push(start < body.length ? body.subarray(start, start + SLICE_BYTES) : null);
      start += SLICE_BYTES;
    },
  });
  return Object.assign(Object.create(Object.getPrototypeOf(request)), request, { body: slices });
}

/** The clock runs only while the reader is waiting for bytes. */
function guardBody(source: Readable, timeout: number, stalled: () => Error, signal: AbortSignal | undefined): Readable {
  let timer: NodeJS.Timeout | undefined;
  const body = new Readable({
    signal,
    read() {
      clearTimeout(timer);
      if (!source.readableEnded) timer = setTimeout(() => body.destroy(stalled()), timeout);
      source.resume();
    },
    destroy(error, done) {
      clearTimeout(timer);
      source.destroy();
      done(error);
    },
  });
  source.on("data", (chunk) => {
    clearTimeout(timer);
    if (!body.push(chunk)) source.pause();
  });
  finished(source, (error) => {
    clearTimeout(timer);
    if (error) body.destroy(error);
    else body.push(null);
  });
  // It may fail before anyone listens. Reading rethrows the error.
  return body.on("error", () => {});
}
