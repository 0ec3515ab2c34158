import * as fc from "fast-check";
import { expect, it } from "vitest";
import { decodeKey, encodeKey } from "./job-encoding.js";
import { parseJob } from "./parse-job.js";

it("refuses anything that is not a job, and says when it is a later version", () => {
  const near = fc.record({
    version: fc.constant(1),
    type: fc.constantFrom("promote", "delete"),
    model: fc.string(),
    key: fc.jsonValue(),
  });
  const property = fc.property(fc.oneof(fc.string(), fc.jsonValue(), near), (value) => {
    expect(() => parseJob(value)).toThrow("not a Holdfast job");
  });
  fc.assert(property, { seed: 4 });
  expect(() => parseJob({ version: 2 })).toThrow("Upgrade");
});

it("carries every kind of key through JSON", () => {
  const key = { a: 1, b: "x", c: 2n ** 63n, d: new Date(5), e: Buffer.from([0, 255]) };
  expect(decodeKey(JSON.parse(JSON.stringify(encodeKey(key))))).toEqual(key);
});
