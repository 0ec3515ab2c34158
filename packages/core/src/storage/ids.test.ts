import { expect, it } from "vitest";
import { InvalidIdError } from "../errors/storage-errors.js";
import { assertValidId } from "./ids.js";

it("refuses an id that was cut in the middle of a character", () => {
  expect(() => assertValidId("a/😀")).not.toThrow();
  expect(() => assertValidId("a/😀".slice(0, -1))).toThrow(InvalidIdError);
});
