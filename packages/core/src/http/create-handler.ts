import { FileNotFoundError } from "../errors/storage-errors.js";
import { FileTooLargeError, InvalidSourceError } from "../errors/validation-errors.js";
import { HttpError } from "./http-error.js";

/** A route in the web's own types. `toNodeHandler` mounts one in node:http, Express or Fastify. */
export type Handler = (request: Request) => Promise<Response>;

export interface HandlerOptions {
  /** Gets each failure that was answered with a bare 500. It writes to standard error by default. */
  readonly onError?: ((error: unknown, request: Request) => unknown) | undefined;
}

const JSON_HEADERS = { "cache-control": "no-store", "x-content-type-options": "nosniff" };

/**
 * A handler that never rejects. What `answer` returns is sent as JSON, unless it is a `Response`. What it throws is
 * sent as `{ error: { code, message, issues } }`, with no detail unless the fault is the client's.
 */
export function createHandler(
  answer: (request: Request) => Promise<object>,
  { methods, onError = printError }: HandlerOptions & { readonly methods: readonly string[] },
): Handler {
  return async (request) => {
    try {
      checkMethod(request, methods);
      const result = await answer(request);
      return isResponse(result) ? result : Response.json(result, { headers: JSON_HEADERS });
    } catch (error) {
      const refusal = refusalFor(error, request);
      if (!refusal) void report(error, request, onError);
      return errorResponse(refusal ?? new HttpError(500, "internal_error", "The server failed. Try again later."));
    }
  };
}

// Not instanceof: Hono's Node adapter swaps the global class, so that there are two.
function isResponse(value: object): value is Response {
  return "arrayBuffer" in value && typeof value.arrayBuffer === "function";
}

function checkMethod({ method }: Request, methods: readonly string[]): void {
  if (methods.includes(method)) return;
  const allow = methods.join(", ");
  throw new HttpError(405, "method_not_allowed", `This route takes ${allow}.`, { headers: { allow } });
}

function refusalFor(error: unknown, request: Request): HttpError | undefined {
  if (error instanceof HttpError) return error;
  if (error instanceof FileNotFoundError) return new HttpError(404, error.code, "There is no such file.");
  if (error instanceof InvalidSourceError) {
    const status = error instanceof FileTooLargeError ? 413 : 422;
    return new HttpError(status, error.code, `The file ${error.message}.`, { issues: [error.issue] });
  }
  return request.signal.aborted ? new HttpError(400, "request_aborted", "The client hung up.") : undefined;
}

function errorResponse({ status, code, message, issues, headers }: HttpError): Response {
  return Response.json({ error: { code, message, issues } }, { status, headers: { ...JSON_HEADERS, ...headers } });
}

async function report(
  error: unknown,
  request: Request,
  onError: NonNullable<HandlerOptions["onError"]>,
): Promise<void> {
  try {
    await onError(error, request);
  } catch (failure) {
    printError(new AggregateError([error, failure], "onError failed"), request);
  }
}

// The URL stays out of the log, since a signed one is a credential.
export function printError(error: unknown, { method }: { readonly method?: string | undefined }): void {
  console.error("holdfast: a %s request failed.", method, error);
}
