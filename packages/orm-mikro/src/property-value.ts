import { type EntityProperty, JsonType, type Platform, TextType } from "@mikro-orm/core";

export function isJson({ customType }: EntityProperty): boolean {
  return customType instanceof JsonType;
}

/** An object goes into a JSON property as it is, and into a text one as JSON text. */
export function toPropertyValue(property: EntityProperty, value: unknown): unknown {
  if (typeof value !== "object" || value === null || value instanceof Date || takesObjects(property)) return value;
  return JSON.stringify(value);
}

export function toColumnValue(property: EntityProperty, value: unknown, platform: Platform): unknown {
  if (value == null) return null;
  const own = toPropertyValue(property, value);
  return property.customType ? property.customType.convertToDatabaseValue(own, platform) : own;
}

function takesObjects({ customType }: EntityProperty): boolean {
  return customType !== undefined && !(customType instanceof TextType);
}

/** A data property's value, from its snapshot. */
export function fromSnapshot(property: EntityProperty, stored: unknown): unknown {
  if (typeof stored !== "string" || !isJson(property)) return stored;
  try {
    return JSON.parse(stored);
  } catch {
    return stored;
  }
}
