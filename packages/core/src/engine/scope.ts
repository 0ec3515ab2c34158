import type { DerivativePath } from "../file/tree.js";

/** A record whose type is not known. Annotate a slot's scope as `Scope<Photo>` to see your own. */
export type AnyRecord = Readonly<Record<string, unknown>>;

/** A row's primary key, by attribute name. */
export type RowKey = Readonly<Record<string, unknown>>;

/** Whatever the app wants its slots to see, such as the current user. */
export type Context = Record<string, unknown>;

/** Where a file belongs. Every slot gets it as its last argument. */
export interface Scope<R extends object = AnyRecord> {
  /** Null for an upload that belongs to no record. */
  readonly record: R | null;
  /** The name of the record's model. */
  readonly model: string | null;
  /** The record's primary key, once it has one. */
  readonly key: RowKey | null;
  /** The attachment's name. */
  readonly name: string | null;
  /** The item's key, for a file of a list. */
  readonly item?: string;
  /** Null for the original. */
  readonly derivative: DerivativePath | null;
  readonly context: Context;
  readonly signal: AbortSignal | undefined;
}

export interface ScopeOptions {
  readonly record?: object | null | undefined;
  readonly name?: string | null | undefined;
  readonly context?: Context | undefined;
  readonly signal?: AbortSignal | undefined;
}

/** The scope of a record that no ORM describes: its class is the model and its `id` the key. */
export function plainScope({ record = null, name = null, context = {}, signal }: ScopeOptions): Scope {
  const { id } = (record ?? {}) as { id?: unknown };
  const model = record?.constructor && record.constructor !== Object ? record.constructor.name : null;
  return {
    record: record as AnyRecord | null,
    model,
    key: id == null ? null : { id },
    name,
    derivative: null,
    context,
    signal,
  };
}

/** Names an attachment in a message: "The image of Photo (id 42)". */
export function labelOf({ model, key, name, item }: Pick<Scope, "model" | "key" | "name" | "item">): string {
  const row = Object.entries(key ?? {}).map(([attribute, value]) => `${attribute} ${String(value)}`);
  const start = item === undefined ? "The" : `Item ${JSON.stringify(item)} in the`;
  return `${start} ${name ?? "attachment"} of ${model ?? "the record"}${row.length > 0 ? ` (${row.join(", ")})` : ""}`;
}
