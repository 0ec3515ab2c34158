import { brand } from "../copies/brand.js";
import { formatSize } from "./format-size.js";
import { HoldfastError } from "./holdfast-error.js";

/** One reason to refuse a file. Translate it by `code` and `params`, or show `message` after the field's name. */
export interface ValidationIssue {
  readonly code: string;
  readonly message: string;
  readonly params: Readonly<Record<string, unknown>>;
  /** In a list, the file that was refused. `index` is the place that it would have had. */
  readonly item?: { readonly key: string; readonly index: number; readonly filename: string | null };
}

/** An issue as a sentence: `image is too large`, or `photos "cat.jpg" is too large`. */
export function describeIssue(field: string, { message, item }: ValidationIssue): string {
  if (!item) return `${field} ${message}`;
  return `${field} ${item.filename === null ? `item ${item.index + 1}` : JSON.stringify(item.filename)} ${message}`;
}

/** A source failed through its sender's fault. On an attachment, `issue` becomes a validation error. */
export class InvalidSourceError extends HoldfastError {
  static {
    brand(this, "InvalidSourceError");
  }

  readonly issue: ValidationIssue;

  constructor(issue: ValidationIssue, options?: ErrorOptions) {
    super(issue.code, issue.message, options);
    this.issue = issue;
  }
}

/** A refused file was about to be stored. */
export class InvalidFileError extends HoldfastError {
  static {
    brand(this, "InvalidFileError");
  }

  /** Every issue. From the write of a row, which may have several attachments, each has its attachment's `name`. */
  readonly errors: readonly (ValidationIssue & { readonly name?: string })[];
  /** The attachment's name, or the first one's. */
  readonly field: string | null;

  constructor(name: string | null, errors: InvalidFileError["errors"]) {
    const texts = errors.map((issue, index) =>
      index === 0 || issue.name !== undefined ? describeIssue(issue.name ?? name ?? "The file", issue) : issue.message,
    );
    super("invalid_file", texts.join(", and "));
    this.errors = errors;
    this.field = name;
  }
}

/** A source passed `maxSize`, and reading stopped there. */
export class FileTooLargeError extends InvalidSourceError {
  static {
    brand(this, "FileTooLargeError");
  }

  /** The size, or as much of it as had arrived. */
  readonly size: number;

  constructor(size: number, max: number) {
    super({ code: "file_too_large", message: `must not be larger than ${formatSize(max)}`, params: { max } });
    this.size = size;
  }
}
