import * as fc from "fast-check";
import { expect, it } from "vitest";
import { parseDuration } from "./parse-values.ts";

it("reads a duration as seconds", () => {
  expect(["0", "90s", "30m", "1.5h", "7d"].map(parseDuration)).toEqual([0, 90, 1800, 5400, 604_800]);
});

it.each(["", "h", "-1h", "1ms", "1 h", "1h30m", "1e3s"])("refuses %j", (text) => {
  expect(() => parseDuration(text)).toThrow(/a number and a unit/);
});

it("never guesses the unit of a number", () => {
  const refused = (amount) => void expect(() => parseDuration(String(amount))).toThrow();
  fc.assert(fc.property(fc.integer({ min: 1 }), refused), { seed: 1 });
});
