import { ConfigurationError } from "../errors/holdfast-error.js";

/** SQL that reads and compares a text or JSON column exactly. */
export interface ColumnSql {
  /** An expression to select. Pass its value to `decode`. */
  readonly select: string;
  decode(value: unknown): string | null;
  /** A condition that holds while the column has this text. */
  equals(text: string | null): string;
}

const AS_HEX: Readonly<Record<string, (column: string) => string>> = {
  postgres: (column) => `upper(encode(convert_to(cast(${column} as text), 'UTF8'), 'hex'))`,
  mariadb: mysqlHex,
  mysql: mysqlHex,
  sqlite: (column) => `case when ${column} is not null then hex(${column}) end`,
};

// A result past `max_allowed_packet` is NULL. The column then has to read as a damaged one, and not as an empty one.
function mysqlHex(column: string): string {
  return `if(${column} is null, null, coalesce(hex(convert(${column} using utf8mb4)), '00'))`;
}

/**
 * For `RowAccess` on SQL. The text travels as hex, because `=` ignores case on MariaDB and is not defined for
 * PostgreSQL's `json`, drivers parse JSON on their own, and a filename can look like a bind parameter.
 */
export function columnSql(dialect: string, quotedColumn: string): ColumnSql {
  const select = AS_HEX[dialect]?.(quotedColumn);
  if (!select) {
    throw new ConfigurationError(
      `Holdfast does not support "${dialect}". It runs on ${Object.keys(AS_HEX).join(", ")}.`,
    );
  }
  return {
    select,
    decode: (value) => (value == null ? null : Buffer.from(String(value), "hex").toString()),
    equals: (text) =>
      text === null ? `${quotedColumn} is null` : `${select} = '${Buffer.from(text).toString("hex").toUpperCase()}'`,
  };
}
