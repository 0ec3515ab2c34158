import { expect, it } from "vitest";
import { formatSize } from "./format-size.js";

it.each([
  [0, "0 bytes"],
  [1, "1 byte"],
  [1023, "1023 bytes"],
  [1536, "1.5 KB"],
  [10 * 1024 ** 2, "10 MB"],
  [10_000_000, "9.53 MB"],
  [2048 * 1024 ** 4, "2048 TB"],
])("writes %d as %s", (bytes, text) => {
  expect(formatSize(bytes)).toBe(text);
});

it("rounds a minimum up", () => {
  expect(formatSize(10_000_000, { round: Math.ceil })).toBe("9.54 MB");
});
