import type { AnyModel } from "./internals.js";

// Sequelize's data types are proxies, on which `instanceof` is slow.
const TAKES_OBJECTS = ["JSON", "JSONB", "ARRAY"];

/** An object goes into a JSON attribute as it is, and into any other as JSON text. */
export function toAttributeValue(model: AnyModel, attribute: string, value: unknown): unknown {
  if (typeof value !== "object" || value === null || value instanceof Date) return value;
  const { key = "" } = (model.getAttributes()[attribute]?.type ?? {}) as { key?: string };
  return TAKES_OBJECTS.includes(key) ? value : JSON.stringify(value);
}
