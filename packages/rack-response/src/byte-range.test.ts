import * as fc from "fast-check";
import { expect, it } from "vitest";
import { parseRange } from "./byte-range.js";

it.each([
  "bytes=5-2",
  "bytes=-",
  "bytes=",
  "bytes=a-b",
  "bytes=1.5-2",
  "bytes=--1",
  "items=0-1",
  "0-1",
  "bytes=0-1,5-6",
])("ignores %s", (header) => expect(parseRange(header, 1000)).toBeNull());

it("copes with empty files, empty suffixes and huge numbers", () => {
  expect(parseRange("bytes=0-", 0)).toBe("unsatisfiable");
  expect(parseRange("bytes=-5", 0)).toBeNull();
  expect(parseRange("bytes=-0", 10)).toBe("unsatisfiable");
  expect(parseRange(`Bytes=2-${"9".repeat(400)}`, 10)).toEqual({ start: 2, end: 9 });
  expect(parseRange(`bytes=${"9".repeat(400)}-`, 10)).toBe("unsatisfiable");
});

it("never gives a span outside the file", () => {
  const header = fc.oneof(fc.stringMatching(/^bytes=\d{0,3}-\d{0,3}$/), fc.stringMatching(/^bytes=[\d, -]{0,9}$/));
  const isSound = (text: string, size: number): boolean => {
    const span = parseRange(text, size);
    return span === null || span === "unsatisfiable" || (span.start >= 0 && span.start <= span.end && span.end < size);
  };
  fc.assert(fc.property(header, fc.nat(500), isSound), { seed: 1, numRuns: 2000 });
});
