// A driver may round a BIGINT past 2^53, and a time to milliseconds. The result names another row, or none.
import type { RowKey } from "../engine/scope.js";
import { ConfigurationError } from "../errors/holdfast-error.js";

const isTooLarge = (value: unknown): boolean => typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER;

/** The parts of `given` that may be more exact than those of `read`, which is the same key as the driver gave it back. */
export function exactKey(read: object, given: RowKey): RowKey {
  const roundsTo = (exact: unknown, value: unknown): boolean =>
    value instanceof Date
      ? typeof exact === "string" && Date.parse(exact) === value.getTime()
      : isTooLarge(value) && Number(exact) === value;
  return Object.fromEntries(Object.entries(given).filter(([name, exact]) => roundsTo(exact, Reflect.get(read, name))));
}

export function refuseRounded(model: string, key: RowKey): RowKey {
  const name = Object.keys(key).find((part) => isTooLarge(key[part]));
  if (name === undefined) return key;
  throw new ConfigurationError(
    `"${name}" of this row of ${model} is too large for a number, and may have been rounded to another row's. ` +
      "Have the driver read it as a string or a bigint, as mysql2 does with `supportBigNumbers`.",
  );
}
