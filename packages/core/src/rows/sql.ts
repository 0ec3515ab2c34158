/** A value to bind. With `attribute`, it is that attribute's value as the ORM has it. Without, it is plain text. */
export interface SqlValue {
  readonly value: unknown;
  readonly attribute?: string;
}

/** A statement, or a part of one: its text, and the values that go between. */
export type Sql = readonly (string | SqlValue)[];

/** Each part in brackets, with `operator` between them. */
export function joinSql(parts: readonly Sql[], operator: "and" | "or"): Sql {
  return parts.flatMap((part, index) => [index === 0 ? "(" : ` ${operator} (`, ...part, ")"]);
}

export function listSql(parts: readonly Sql[]): Sql {
  return parts.flatMap((part, index) => (index === 0 ? part : [", ", ...part]));
}
