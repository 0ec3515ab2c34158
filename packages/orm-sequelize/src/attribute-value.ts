import { DataTypes } from "sequelize";
import type { AnyModel } from "./internals.js";

/** An object goes into a JSON attribute as it is, and into any other as JSON text. */
export function toAttributeValue(model: AnyModel, attribute: string, value: unknown): unknown {
  if (typeof value !== "object" || value === null || value instanceof Date) return value;
  const type: unknown = model.getAttributes()[attribute]?.type;
  return type instanceof DataTypes.JSON || type instanceof DataTypes.ARRAY ? value : JSON.stringify(value);
}
