import type { Assignable } from "@holdfast/core";

/**
 * Lets a source stand where the entity's type expects a stored file. It returns its argument.
 *
 * @example
 * em.create(Photo, { image: asAttachment(fromPath("cat.jpg")) });
 */
export function asAttachment(value: Assignable): never {
  return value as never;
}
