import type { Assignables } from "@holdfast/core";

/**
 * Lets a source be assigned to a property whose type is a stored file. It returns its argument.
 *
 * @example
 * photo.image = asAttachment(fromPath("cat.jpg"));
 */
export function asAttachment<Property>(value: Assignables): Property {
  return value as Property;
}
