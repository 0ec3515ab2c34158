import { HoldfastError } from "./holdfast-error.js";

/** One reason to refuse a file. Translate it by `code` and `params`, or show `message` after the field's name. */
export interface ValidationIssue {
  readonly code: string;
  readonly message: string;
  readonly params: Readonly<Record<string, unknown>>;
}

/** A source failed through its sender's fault. On an attachment, `issue` becomes a validation error. */
export class InvalidSourceError extends HoldfastError {
  readonly issue: ValidationIssue;

  constructor(issue: ValidationIssue, options?: ErrorOptions) {
    super(issue.code, issue.message, options);
    this.issue = issue;
  }
}

/** A refused file was about to be stored. */
export class InvalidFileError extends HoldfastError {
  readonly errors: readonly ValidationIssue[];

  constructor(name: string, errors: readonly ValidationIssue[]) {
    super("invalid_file", `${name} ${errors.map(({ message }) => message).join(", and ")}`);
    this.errors = errors;
  }
}

/** A source passed `maxSize`, and reading stopped there. */
export class FileTooLargeError extends InvalidSourceError {
  /** The size, or as much of it as had arrived. */
  readonly size: number;

  constructor(size: number, max: number) {
    super({ code: "file_too_large", message: `must not be larger than ${max} bytes`, params: { max } });
    this.size = size;
  }
}
