import type { Assignable } from "../change/assign.js";
import { parseClientList } from "../change/client-file.js";
import { isUntouchedInput } from "../source/parser-files.js";

/** One value or many, as a form or a program gives them. Text may be a JSON array of files. */
export type Assignables = Assignable | readonly (Assignable | readonly Assignable[])[];

/** One key or many. It takes all that `form.getAll()` gives, since its type allows for files. */
export type ItemKeys = string | readonly (string | Blob)[] | null | undefined;

/** Each value, whether it came alone, in an array, or in the JSON text of one. */
export function spread(values: unknown): unknown[] {
  return [values].flat(2).flatMap((value) => (typeof value === "string" ? parseClientList(value) : [value]));
}

/** Whether a value is anything but an empty field or an untouched input. */
export function isGiven(value: unknown): boolean {
  return value != null && value !== "" && !(typeof value === "object" && isUntouchedInput(value));
}

/** Anything that is no text can name no item, and is ignored as a key that is gone would be. */
export function keysIn(values: unknown): string[] {
  return [values].flat().filter((key): key is string => typeof key === "string" && key !== "");
}
