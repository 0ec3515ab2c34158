import { expect, it } from "vitest";
import { createIssue } from "./create-issue.js";

it("replaces the message, and keeps the code and params", () => {
  const issue = { code: "too_long", message: "is too long", params: { max: 3 } };
  expect(createIssue(issue)).toEqual(issue);
  expect(createIssue(issue, "no")).toEqual({ ...issue, message: "no" });
  expect(createIssue(issue, ({ max }, code) => `${code} ${max}`)).toEqual({ ...issue, message: "too_long 3" });
});
