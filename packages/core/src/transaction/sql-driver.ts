import type { Sql } from "../rows/sql.js";
import type { Journal } from "../settlement/journal.js";
import type { OpenTransaction } from "./open-transaction.js";

/** How to reach one database through a library. `H` is the library's handle on a connection or a transaction. */
export interface SqlDriver<H> {
  /** `postgres`, `mysql` or `sqlite`. */
  readonly dialect: string;
  select(sql: Sql, handle: H): Promise<readonly Readonly<Record<string, unknown>>[]>;
  /** Resolves to the count of the statement's rows. It must never repeat one whose answer was lost. */
  execute(sql: Sql, handle: H): Promise<number>;
  /** Runs `work`, which only reads, on the primary database, where it cannot become part of anybody's transaction. */
  outside<Result>(work: (handle: H) => Promise<Result>): Promise<Result>;
  /** Opens a transaction for one write, and has settled `journal` by the time that it ends. */
  transaction<Result>(journal: Journal, work: (open: OpenTransaction<H>) => Promise<Result>): Promise<Result>;
  /** The transaction that a write joins, or undefined for none. It throws for one whose end it would not see. */
  join(given: H | undefined): OpenTransaction<H> | undefined;
}

/** A statement's text, with the dialect's placeholders, and the values for those. */
export function renderSql(sql: Sql, dialect: string): [text: string, values: unknown[]] {
  const values: unknown[] = [];
  const placeholder = (count: number): string => (dialect === "postgres" ? `$${count}` : "?");
  return [sql.map((part) => (typeof part === "string" ? part : placeholder(values.push(part.value)))).join(""), values];
}

export function quoteIdentifier(identifier: string, dialect: string): string {
  const mark = dialect === "mysql" ? "`" : '"';
  return mark + identifier.replaceAll(mark, mark + mark) + mark;
}
