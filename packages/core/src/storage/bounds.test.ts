import { expect, it } from "vitest";
import { ConfigurationError } from "../errors/holdfast-error.js";
import { pageLimit, rangeOffsets } from "./bounds.js";

it.each([
  [undefined, [0, 10]],
  [{ start: 0, end: 0 }, [0, 1]],
  [{ start: 4 }, [4, 10]],
  [{ start: 4, end: 99 }, [4, 10]],
  [{ start: 12 }, [10, 10]],
  [{ start: 4, end: 2 }, [4, 4]],
])("places the range %j in a file of 10 bytes", (range, offsets) => {
  expect(rangeOffsets(range, 10)).toEqual(offsets);
});

it.each([{ start: -1 }, { start: 0.5 }, { start: Number.NaN }, { start: 0, end: 1.5 }])("refuses %j", (range) => {
  expect(() => rangeOffsets(range, 10)).toThrow(ConfigurationError);
});

it("refuses a page limit with which a listing would never end", () => {
  expect([pageLimit({}), pageLimit({ limit: 5 })]).toEqual([1000, 5]);
  for (const limit of [0, -1, 1.5, Number.NaN]) expect(() => pageLimit({ limit })).toThrow(ConfigurationError);
});
