import { brand } from "../copies/brand.js";
import type { RowKey } from "../engine/scope.js";
import { ConfigurationError, HoldfastError } from "../errors/holdfast-error.js";
import { roomOf } from "./column-room.js";
import { type ColumnSql, columnSql } from "./column-sql.js";
import { keyCursor } from "./key-cursor.js";
import { escapeForCharsets } from "./narrow-charsets.js";
import type { FoundRow, Room, Row, Rows, RowText, RowValues } from "./row-access.js";
import { rowSecuritySql } from "./row-security.js";
import { joinSql, listSql, type Sql } from "./sql.js";
import type { SqlTable } from "./sql-table.js";

type Selected = Readonly<Record<string, unknown>>;

const KEYS_IN_A_QUERY = 100;
// The lock that an UPDATE takes: on PostgreSQL a stronger one would also block inserts of child rows.
const LOCK: Readonly<Record<string, string>> = { postgres: " for no key update", sqlite: "" };
const VIEW: Readonly<Record<string, string>> = { postgres: "cast(current_schemas(false) as text)", sqlite: "''" };

/** Core's queries on one SQL table. No filter, hook, version or identity map of the ORM takes part in them. */
export class SqlRows<R extends object = object, T = unknown> implements Rows<R, T> {
  static {
    brand(this, "SqlRows");
  }

  readonly #table: SqlTable<R, T>;

  constructor(table: SqlTable<R, T>) {
    this.#table = table;
  }

  async read(key: RowKey, attributes: readonly string[], transaction?: T): Promise<RowText | null> {
    const [row] = await (transaction === undefined
      ? this.#byKeys([key], attributes, "", undefined)
      : this.lock([key], attributes, transaction));
    return row?.text ?? null;
  }

  async lock(keys: readonly RowKey[], attributes: readonly string[], transaction?: T): Promise<(FoundRow | null)[]> {
    const table = this.#table;
    // SQLite locks the whole file, at the first write. A transaction that has read first cannot wait for that lock.
    if (table.dialect === "sqlite" && transaction !== undefined) {
      await table.execute(
        [`update ${table.name} set ${this.#column(attributes[0] as string)} = null where 0`],
        transaction,
      );
    }
    return this.#byKeys(keys, attributes, LOCK[table.dialect] ?? " for update", transaction);
  }

  async readLast(keys: readonly RowKey[], attributes: readonly string[], transaction: T): Promise<(FoundRow | null)[]> {
    const table = this.#table;
    if (table.dialect !== "postgres") return this.#byKeys(keys, attributes, "", transaction);
    // Any error dooms a PostgreSQL transaction, and the app's work must not be lost to a read of ours.
    await table.execute(["savepoint holdfast_last_read"], transaction);
    try {
      return await this.#byKeys(keys, attributes, "", transaction);
    } catch (error) {
      await table.execute(["rollback to savepoint holdfast_last_read"], transaction);
      throw error;
    }
  }

  async swap(
    key: RowKey,
    attribute: string,
    expected: string | null,
    values: RowValues,
    transaction?: T,
  ): Promise<boolean> {
    const escaped = await this.escaped(values, transaction);
    const assignments = Object.entries(values).map(
      ([name, value]): Sql => [
        `${this.#column(name)} = `,
        name in escaped ? { value: escaped[name] } : { value, attribute: name },
      ],
    );
    const where = joinSql([this.#isRow(key), [this.condition({ [attribute]: expected })]], "and");
    const sql = [`update ${this.#table.name} set `, ...listSql(assignments), " where ", ...where];
    return (await (transaction === undefined ? this.#commit(sql) : this.#table.execute(sql, transaction))) > 0;
  }

  /**
   * JSON text for those of `values` that the column's character set, or the connection's, cannot carry as they are.
   * A statement has to write that very text, whatever the attribute's type.
   */
  async escaped(values: RowValues, transaction?: T): Promise<Readonly<Record<string, string>>> {
    const texts: Record<string, string> = {};
    if (!["mysql", "mariadb"].includes(this.#table.dialect)) return texts;
    for (const [attribute, value] of Object.entries(values)) {
      if (typeof value !== "object" || value === null) continue;
      const json = JSON.stringify(value);
      const text = await escapeForCharsets(json, this.#table, this.#column(attribute), transaction);
      if (text !== json) texts[attribute] = text;
    }
    return texts;
  }

  room(attribute: string, transaction?: T): Promise<Room> {
    const spell = async (data: object): Promise<string> =>
      (await this.escaped({ [attribute]: data }, transaction))[attribute] ?? JSON.stringify(data);
    return roomOf(this.#table, this.#table.columnOf(attribute), transaction, spell);
  }

  /** A condition that holds while the columns have this text, for an adapter to add to the ORM's own statement. */
  condition(expected: RowText): string {
    return Object.entries(expected)
      .map(([attribute, text]) => this.#text(attribute).equals(text))
      .join(" and ");
  }

  async *scan(attributes: readonly string[], pageSize: number): AsyncGenerator<Row[], void> {
    const table = this.#table;
    if (table.keys.length === 0) {
      throw new HoldfastError(
        "no_primary_key",
        `${table.name} has no primary key, so its rows cannot all be read. Add one.`,
      );
    }
    const cursor = await keyCursor(table as SqlTable);
    const columns = table.keys.map(({ column }) => table.quote(column));
    const keys = table.keys.map(({ select }, index) => `${select ?? columns[index]} as holdfast_key_${index}`);
    const places = cursor.select.map((select, index) => `${select} as holdfast_at_${index}`);
    const [texts, textOf] = this.#texts(attributes);
    const start = `select ${[...keys, ...places, ...texts].join(", ")} from ${table.name} where `;
    const end = ` order by ${columns.join(", ")} limit ${Math.trunc(pageSize)}`;
    for (let after: Sql | undefined = ["1 = 1"]; after; ) {
      const sql: Sql = [start, ...joinSql([after, table.ownRows ?? ["1 = 1"]], "and"), end];
      const page = await this.#alone((transaction) => table.select(sql, transaction));
      yield page.map((row) => ({ key: this.#keyOf(row), text: textOf(row) }));
      const last = page.length < pageSize ? undefined : page.at(-1);
      after = last && cursor.after(columns.map((_column, index) => last[`holdfast_at_${index}`]));
    }
  }

  async count(): Promise<number> {
    const { name, ownRows = ["1 = 1"] } = this.#table;
    const [row] = await this.#table.select([`select count(*) as total from ${name} where `, ...ownRows], undefined);
    return Number(row?.total);
  }

  async isRestricted(): Promise<boolean> {
    const table = this.#table;
    if (table.dialect !== "postgres") return false;
    return (await table.select(rowSecuritySql(table.name), undefined))[0]?.active === true;
  }

  find(key: RowKey): Promise<R | null> {
    return this.#table.find(key);
  }

  // The database says which key each row is for, since only it knows when two spellings are one key.
  async #byKeys(
    keys: readonly RowKey[],
    attributes: readonly string[],
    lock: string,
    transaction: T | undefined,
  ): Promise<(FoundRow | null)[]> {
    const table = this.#table;
    const [texts, textOf] = this.#texts(attributes);
    const selected = [...texts, `${VIEW[table.dialect] ?? "database()"} as holdfast_view`].join(", ");
    const found: (FoundRow | null)[] = keys.map(() => null);
    for (let first = 0; first < keys.length; first += KEYS_IN_A_QUERY) {
      const conditions = keys.slice(first, first + KEYS_IN_A_QUERY).map((key) => this.#isRow(key));
      const place = conditions.flatMap((condition, index) => [" when ", ...condition, ` then ${index}`]);
      const head: Sql = conditions.length > 1 ? ["select case", ...place, " end"] : ["select 0"];
      const sql = [
        ...head,
        ` as holdfast_at, ${selected} from ${table.name} where `,
        ...joinSql(conditions, "or"),
        lock,
      ];
      for (const row of await table.select(sql, transaction)) {
        const at = first + Number(row.holdfast_at);
        if (found[at]) throw this.#notUnique();
        found[at] = { text: textOf(row), view: String(row.holdfast_view) };
      }
    }
    return found;
  }

  /** For the statements that files are deleted on the strength of. What they write or see must have committed. */
  #alone<Result>(work: (transaction: T | undefined) => Promise<Result>): Promise<Result> {
    return this.#table.alone ? this.#table.alone(work) : work(undefined);
  }

  async #commit(sql: Sql): Promise<number> {
    let count: number | undefined;
    try {
      return await this.#alone(async (transaction) => {
        count = await this.#table.execute(sql, transaction);
        return count;
      });
    } catch (error) {
      if (count === undefined) throw error;
      // It may be a ROLLBACK's error or a listener's. As a `cause` it would pass for a refusal of the statement.
      throw new AggregateError([error], `A transaction failed as it committed: ${(error as Error)?.message}`);
    }
  }

  #notUnique(): Error {
    const { name, keys } = this.#table;
    const columns = keys.map(({ column }) => column).join(", ");
    return new ConfigurationError(
      `Several rows of ${name} have the same (${columns}), so that is not its key. Declare all the columns of the primary key.`,
    );
  }

  #isRow(key: RowKey): Sql {
    const { keys } = this.#table;
    return joinSql(
      keys.map(({ attribute, column }) => [`${this.#table.quote(column)} = `, { value: key[attribute], attribute }]),
      "and",
    );
  }

  #keyOf(row: Selected): RowKey {
    const key = Object.fromEntries(
      this.#table.keys.map(({ attribute }, index) => [attribute, row[`holdfast_key_${index}`]]),
    );
    return this.#table.decodeKey?.(key) ?? key;
  }

  #texts(attributes: readonly string[]): [select: string[], textOf: (row: Selected) => RowText] {
    const columns = attributes.map((name, index) => ({ name, alias: `holdfast_${index}`, sql: this.#text(name) }));
    return [
      columns.map(({ alias, sql }) => `${sql.select} as ${alias}`),
      (row) => Object.fromEntries(columns.map(({ name, alias, sql }) => [name, sql.decode(row[alias])])),
    ];
  }

  #text(attribute: string): ColumnSql {
    return columnSql(this.#table.dialect, this.#column(attribute));
  }

  #column(attribute: string): string {
    return this.#table.quote(this.#table.columnOf(attribute));
  }
}
