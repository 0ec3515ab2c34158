import { UnsupportedSourceError } from "../errors/attachment-errors.js";
import {
  describeIssue,
  InvalidFileError,
  InvalidSourceError,
  type ValidationIssue,
} from "../errors/validation-errors.js";
import { isPlainObject } from "../source/describe-value.js";

/** Why a request's files were refused. It is plain JSON, and holds nothing that the sender may not see. */
export interface Refusal {
  readonly status: 422;
  readonly code: "invalid_file";
  readonly message: string;
  /** The issues of each attachment, by its name. A file that belongs to none is `file`. */
  readonly fields: Readonly<Record<string, readonly ValidationIssue[]>>;
}

type FieldIssue = readonly [field: string, issue: ValidationIssue];

const NOT_A_FILE: ValidationIssue = { code: "unsupported_source", message: "must be a file", params: {} };
const MAX_DEPTH = 5;

/**
 * The answer to an error that is about a refused file, whichever ORM raised it. Undefined for any other error.
 *
 * @example
 * const refusal = toRefusal(error);
 * if (!refusal) throw error;
 * response.status(refusal.status).json(refusal);
 */
export function toRefusal(error: unknown): Refusal | undefined {
  const found = issuesIn(error, 0);
  if (found.length === 0) return undefined;
  const fields = new Map<string, ValidationIssue[]>();
  for (const [field, { code, message, params, item }] of found) {
    fields.set(field, [...(fields.get(field) ?? []), { code, message, params, ...(item && { item }) }]);
  }
  const message = found.map(([field, issue]) => describeIssue(field, issue)).join(", and ");
  return { status: 422, code: "invalid_file", message, fields: Object.fromEntries(fields) };
}

// An ORM's error lists its issues in `errors`. A bulk call nests such errors, and an app may wrap one as a `cause`.
function issuesIn(error: unknown, depth: number): FieldIssue[] {
  if (typeof error !== "object" || error === null || depth > MAX_DEPTH) return [];
  if (error instanceof InvalidSourceError) return [["file", error.issue]];
  if (error instanceof UnsupportedSourceError) return error.field ? [[error.field, NOT_A_FILE]] : [];
  if (error instanceof InvalidFileError)
    return error.errors.map((issue) => [issue.name ?? error.field ?? "file", issue]);
  const { errors, cause, code, message, params, name, path = name } = error as Record<string, unknown>;
  const isIssue = [code, message, path].every((text) => typeof text === "string") && isPlainObject(params);
  if (depth > 0 && isIssue && !("stack" in error)) return [[path as string, error as ValidationIssue]];
  return [errors ?? cause].flat().flatMap((inner) => issuesIn(inner, depth + 1));
}
