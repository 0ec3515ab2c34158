import type { AttachmentIssue, ValidationIssue } from "@holdfast/core";
import { describeIssue } from "@holdfast/core/adapter";
import { type Model, ValidationError, ValidationErrorItem } from "sequelize";

// Spelt as Sequelize's validators spell it, which its types do not allow.
const TYPE = "Validation error" as "validation error";

/** Sequelize's own item, with the issue's `code`, `params` and `item` on it. `validatorKey` is the code too. */
export function errorItems(record: Model, issues: readonly AttachmentIssue[]): ValidationErrorItem[] {
  return issues.map(({ name, message, code, params, item }) => {
    const error = new ValidationErrorItem(message, TYPE, name, null as never, record, code, code, [params]);
    return Object.assign(error, { code, params }, item && { item });
  });
}

export function validationError(items: readonly ValidationErrorItem[]): ValidationError {
  const error = new ValidationError("", [...items]);
  const issues = items as readonly (ValidationErrorItem & ValidationIssue)[];
  if (issues.some(({ item }) => item)) {
    const text = (issue: (typeof issues)[number]): string =>
      issue.item ? describeIssue(String(issue.path), issue) : issue.message;
    error.message = issues.map((issue) => `${issue.type}: ${text(issue)}`).join(",\n");
  }
  return error;
}
