import { shared } from "../copies/shared.js";

type CachedJson = (name: string) => string;

const failures = shared("core.failedWrites", () => new WeakMap<object, CachedJson>());

/**
 * On Prisma, Drizzle, TypeORM and Kysely: the value for a hidden field, so that a form whose write failed with `error`
 * keeps the uploads that passed the rules. Empty when there are none to keep.
 *
 * @example
 * catch (error) { return renderForm({ image: cachedJsonOf(error, "image") }); }
 */
export function cachedJsonOf(error: unknown, name: string): string {
  return failures.get(error as object)?.(name) ?? "";
}

export function rememberFailure(error: unknown, cachedJson: CachedJson): void {
  if (typeof error === "object" && error !== null) failures.set(error, cachedJson);
}
