import { isPlainObject } from "../source/describe-value.js";
import type { Job, JobKeyValue } from "./job.js";

type Values = Readonly<Record<string, unknown>>;

export function encodeKey(key: Values): Job["key"] {
  return Object.fromEntries(Object.entries(key).map(([name, value]) => [name, encodeValue(value)]));
}

export function decodeKey(key: Job["key"]): Values {
  return Object.fromEntries(Object.entries(key).map(([name, value]) => [name, decodeValue(value)]));
}

function encodeValue(value: unknown): JobKeyValue {
  if (typeof value === "bigint") return { type: "bigint", value: String(value) };
  if (value instanceof Date) return { type: "date", value: value.toISOString() };
  if (value instanceof Uint8Array) return { type: "bytes", value: Buffer.from(value).toString("hex") };
  return typeof value === "number" || typeof value === "boolean" ? value : String(value);
}

function decodeValue(value: JobKeyValue): unknown {
  if (typeof value !== "object") return value;
  if (value.type === "bigint") return BigInt(value.value);
  return value.type === "date" ? new Date(value.value) : Buffer.from(value.value, "hex");
}

/** The part of a context that can travel in a job. A request, a model or a function cannot. */
export function portableContext(context: Values): Pick<Job, "context"> {
  const entries = Object.entries(context).filter(([, value]) => isJson(value, 0));
  return entries.length > 0 ? { context: Object.fromEntries(entries) } : {};
}

function isJson(value: unknown, depth: number): boolean {
  if (value === null || ["string", "number", "boolean"].includes(typeof value)) return true;
  if (depth > 8 || !(Array.isArray(value) || isPlainObject(value))) return false;
  return Object.values(value).every((member) => member === undefined || isJson(member, depth + 1));
}

/** The same text for one row's key, which an ORM may give as a number here and as a string there. */
export function nameOfKey(key: Values): string {
  const parts = Object.values(encodeKey(key));
  return JSON.stringify(parts.map((part) => String(typeof part === "object" ? part.value : part)));
}
