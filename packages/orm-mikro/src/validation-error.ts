import { type AttachmentIssue, brand } from "@holdfast/core";
import { describeIssue } from "@holdfast/core/adapter";
import { ValidationError } from "@mikro-orm/core";
import { entityName } from "./internals.js";

/** What a flush rejects with when an entity's files are refused. */
export class AttachmentValidationError extends ValidationError<object> {
  static {
    brand(this, "AttachmentValidationError");
  }

  /** All of the entity's issues. Each has the attachment's `name`. */
  readonly errors: readonly AttachmentIssue[];

  constructor(entity: object, errors: readonly AttachmentIssue[]) {
    super(
      errors.map((issue) => describeIssue(`${entityName(entity.constructor)}.${issue.name}`, issue)).join(", and "),
      entity,
    );
    this.errors = errors;
  }
}
