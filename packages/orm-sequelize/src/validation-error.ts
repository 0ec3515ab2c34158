import type { AttachmentIssue } from "@holdfast/core";
import { type Model, ValidationError, ValidationErrorItem } from "sequelize";

// Spelt as Sequelize's validators spell it, which its types do not allow.
const TYPE = "Validation error" as "validation error";

/** Sequelize's own item, with the issue's `code` and `params` on it. `validatorKey` is the code too. */
export function errorItems(record: Model, issues: readonly AttachmentIssue[]): ValidationErrorItem[] {
  return issues.map(({ name, message, code, params }) => {
    const item = new ValidationErrorItem(message, TYPE, name, null as never, record, code, code, [params]);
    return Object.assign(item, { code, params });
  });
}

export function validationError(items: readonly ValidationErrorItem[]): ValidationError {
  return new ValidationError("", [...items]);
}
