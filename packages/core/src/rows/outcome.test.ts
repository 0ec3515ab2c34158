import { expect, it } from "vitest";
import { isDatabaseRefusal } from "./outcome.js";

it.each([
  [{ parent: { severity: "ERROR", code: "23505" } }, true],
  [{ cause: { sqlState: "40001", fatal: false } }, true],
  [{ code: "SQLITE_CONSTRAINT" }, true],
  [{ severity: "FATAL", code: "57P01" }, false],
  [{ severity: "ERROR", code: "40003" }, false],
  [{ sqlState: "08S01" }, false],
  [{ sqlState: "70100", fatal: true }, false],
  [{ code: "EPIPE" }, false],
  [{ code: "SQLITE_IOERR_FSYNC" }, false],
  [undefined, false],
])("takes %j for a refusal: %s", (error, isRefusal) => expect(isDatabaseRefusal(error)).toBe(isRefusal));
