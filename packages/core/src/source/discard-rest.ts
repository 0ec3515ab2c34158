import type { Readable } from "node:stream";

const LINGER_MS = 5000;

/**
 * Reads and drops what is left of an HTTP request, for a few seconds. Closing on unread data would reset the
 * connection, and the client might never see the refusal (RFC 9112, section 9.6).
 */
export function discardRest(request: Readable & { readonly complete?: boolean }): void {
  if (request.readableEnded || request.destroyed) return;
  // Even removing none would stop a request that is flowing already.
  if (request.listenerCount("readable") > 0) request.removeAllListeners("readable");
  request.resume();
  if (request.complete) return;
  const timer = setTimeout(() => request.destroy(), LINGER_MS).unref();
  request.once("close", () => clearTimeout(timer));
}
