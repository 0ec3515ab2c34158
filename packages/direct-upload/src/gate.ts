import {
  ConfigurationError,
  type Context,
  createHandler,
  type Handler,
  type HandlerOptions,
  HttpError,
  type Uploader,
} from "@holdfast/core";

type Verdict = boolean | null | undefined | { readonly context: Context };

/** True, or a `context` for the uploader's slots, lets the request in. False or nothing gets it a 403. */
export type Authorize = (request: Request) => Verdict | Promise<Verdict>;

export interface GateOptions extends HandlerOptions {
  /** Runs before any of the body is read. `"open"` says that anyone may upload. */
  readonly authorize: Authorize | "open";
  /** Bytes. The uploader's own size rule also applies, and with neither the limit is 100 MiB. */
  readonly maxSize?: number | undefined;
}

/** A request that was let in, and what it may do. */
export interface Visit {
  readonly uploader: Uploader;
  readonly request: Request;
  readonly scope: { readonly context: Context; readonly signal: AbortSignal };
  /** The name of the one storage that it may write to. */
  readonly cache: string;
  readonly maxSize: number;
}

const DEFAULT_MAX_SIZE = 100 * 1024 * 1024;

/** A handler that only authorised requests get through to `answer`. */
export function gate(
  uploader: Uploader,
  options: GateOptions,
  methods: readonly string[],
  answer: (visit: Visit) => Promise<object>,
): Handler {
  const authorize = checkedAuthorize(options?.authorize);
  const maxSize = maxSizeOf(uploader, options.maxSize);
  return createHandler(
    async (request) => {
      const scope = { context: contextOf(await authorize(request)), signal: request.signal };
      return answer({ uploader, request, scope, cache: uploader.cacheKey(scope), maxSize });
    },
    { methods, onError: options.onError },
  );
}

function checkedAuthorize(authorize: GateOptions["authorize"]): Authorize {
  if (authorize === "open") return () => true;
  if (typeof authorize === "function") return authorize;
  throw new ConfigurationError(
    'An upload route needs `authorize`: a function of the request, or "open" to let anyone upload.',
  );
}

function contextOf(verdict: Verdict): Context {
  if (!verdict) throw new HttpError(403, "forbidden", "You may not upload files here.");
  if (verdict === true) return {};
  if (verdict.context) return verdict.context;
  throw new ConfigurationError("`authorize` must return true, false or { context }.");
}

function maxSizeOf({ sizeLimits }: Uploader, given: number | undefined): number {
  if (given === undefined) return sizeLimits.maxSize ?? DEFAULT_MAX_SIZE;
  if (given >= 0 && (Number.isSafeInteger(given) || given === Number.POSITIVE_INFINITY)) {
    return Math.min(given, sizeLimits.maxSize ?? given);
  }
  throw new ConfigurationError(`\`maxSize\` must be a whole number of bytes, not ${JSON.stringify(given)}.`);
}
