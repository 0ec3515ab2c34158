import * as fc from "fast-check";
import { expect, it } from "vitest";
import { UnreadableDataError } from "../errors/attachment-errors.js";
import { filesOf } from "./file-data.js";
import { parseColumn } from "./parse-column.js";

const parse = (value) => parseColumn(value, { label: () => "The column", storeKey: () => "store" });
const leaf = (id) => ({ id, storage: "store", metadata: {} });

it.each([null, undefined, "", "null", "{}", {}, '""'])("reads %j as empty", (value) => expect(parse(value)).toBeNull());

it("reads a bare path, in a text or a JSON column", () => {
  const expected = {
    id: "avatars/1/cowboy.jpg",
    storage: "store",
    metadata: { filename: "cowboy.jpg", size: null, mime_type: null },
  };
  for (const value of ["avatars/1/cowboy.jpg", "/avatars/1/cowboy.jpg", '"avatars/1/cowboy.jpg"'])
    expect(parse(value)).toEqual(expected);
});

it("reads named versions as an original and its derivatives", () => {
  expect(parse({ original: leaf("a"), small: leaf("b") })).toEqual({ ...leaf("a"), derivatives: { small: leaf("b") } });
});

it.each([
  '{"id":"a","storage":"st',
  '"id":"a","storage":"store"}',
  'd":"a","storage":"store"}',
  "[object Object]",
  '{"id":7,"storage":"store"}',
  '{"id":"a"}',
  '{"id":"a","storage":"store","metadata":[]}',
  '{"id":"a","storage":"store","derivatives":{"small":{"id":"b"}}}',
  '{"url":"x"}',
  "[]",
  7,
])("refuses %j", (value) => expect(() => parse(value)).toThrow(UnreadableDataError));

it("reads back whatever it would write, with every file and unknown key", () => {
  const file = fc.record({
    id: fc.string({ minLength: 1 }),
    storage: fc.string(),
    metadata: fc.constant({}),
    extra: fc.jsonValue(),
  });
  const property = fc.property(file, fc.array(file), file, (original, pages, deep) => {
    const text = JSON.stringify({ ...original, derivatives: { pages, nested: { deep } } });
    expect(JSON.stringify(parse(text))).toBe(text);
    expect(filesOf(parse(text)).map(({ id }) => id)).toEqual([original, ...pages, deep].map(({ id }) => id));
  });
  fc.assert(property, { seed: 2 });
});

it("raises nothing but UnreadableDataError for any value", () => {
  const property = fc.property(fc.oneof(fc.string(), fc.json(), fc.jsonValue()), (value) => {
    try {
      filesOf(parse(value));
    } catch (error) {
      expect(error).toBeInstanceOf(UnreadableDataError);
    }
  });
  fc.assert(property, { seed: 3, numRuns: 500 });
});
