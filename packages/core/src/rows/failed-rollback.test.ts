import { expect, it } from "vitest";
import { outcomeOfFailedRollback } from "./outcome.js";

it.each([
  [{ message: "Query read timeout" }, "unknown"],
  [{ severity: "ERROR", code: "57014", message: "canceling statement due to user request" }, "unknown"],
  [{ sqlState: "70100", message: "Query execution was interrupted" }, "unknown"],
  [{ code: "SQLITE_ERROR", message: "cannot rollback - no transaction is active" }, "rolled-back"],
  [{ cause: { message: "Connection terminated unexpectedly" } }, "rolled-back"],
  [{ fatal: true }, "rolled-back"],
])("takes a ROLLBACK that fails with %j for %s", (error, outcome) => {
  expect(outcomeOfFailedRollback(error)).toBe(outcome);
});
