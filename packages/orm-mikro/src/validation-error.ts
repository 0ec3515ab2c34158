import type { AttachmentIssue } from "@holdfast/core";
import { ValidationError } from "@mikro-orm/core";

/** What a flush rejects with when an entity's files are refused. */
export class AttachmentValidationError extends ValidationError<object> {
  /** All of the entity's issues. Each has the attachment's `name`. */
  readonly errors: readonly AttachmentIssue[];

  constructor(entity: object, errors: readonly AttachmentIssue[]) {
    super(errors.map(({ name, message }) => `${entity.constructor.name}.${name} ${message}`).join(", and "), entity);
    this.errors = errors;
  }
}
