import { inspect } from "node:util";

/** What a storage did wrong, worded to follow "But". */
export class Finding extends Error {}

export function must(condition: unknown, otherwise: string): asserts condition {
  if (!condition) throw new Finding(otherwise);
}

export function mustMatch(actual: Uint8Array, expected: Uint8Array, what: string): void {
  must(actual instanceof Uint8Array, `${what} gave ${show(actual)} in place of bytes`);
  must(actual.length === expected.length, `${what} gave ${actual.length} bytes in place of ${expected.length}`);
  must(Buffer.compare(actual, expected) === 0, `${what} gave other bytes than were written`);
}

export function mustList(actual: readonly string[], expected: readonly string[], what: string): void {
  const same = JSON.stringify(actual.toSorted()) === JSON.stringify(expected.toSorted());
  must(same, `${what} gave ${show(actual.toSorted())} in place of ${show(expected.toSorted())}`);
}

export async function mustReject(
  work: () => unknown,
  what: string,
  type?: new (...args: never[]) => Error,
): Promise<void> {
  try {
    await work();
  } catch (cause) {
    if (!type || cause instanceof type) return;
    throw new Finding(`${what} rejected with ${show(cause)} in place of ${type.name}`, { cause });
  }
  throw new Finding(`${what} did not reject`);
}

export function show(value: unknown): string {
  if (value instanceof Error) return `${value.name} (${value.message})`;
  return inspect(value, { breakLength: Infinity, maxArrayLength: 10, maxStringLength: 200, compact: true });
}
