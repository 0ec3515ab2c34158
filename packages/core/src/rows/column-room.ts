import { formatSize } from "../errors/format-size.js";
import type { Room } from "./row-access.js";
import type { SqlTable } from "./sql-table.js";

const MYSQL_BYTES: Readonly<Record<string, number>> = { tiny: 2 ** 8 - 1, "": 2 ** 16 - 1, medium: 2 ** 24 - 1 };
/** A swap carries the old value and the new, and each may travel as hex. */
const PACKET_FACTOR = 4.1;
/** Far below any `max_allowed_packet` that is in use, so that only a long list has to ask. */
const SURE_PACKET_BYTES = 64 * 1024;
/** A byte of UTF-8 takes up to three when it is escaped, and up to four in UTF-32. */
const MOST_GROWTH = 4;

/** How much a column holds. `spell` gives the text that a statement writes for a value. */
export async function roomOf<T>(
  table: SqlTable<object, T>,
  column: string,
  transaction: T | undefined,
  spell: (data: object) => Promise<string>,
): Promise<Room> {
  if (table.dialect === "sqlite") return { sureBytes: Number.POSITIVE_INFINITY, problemWith: async () => undefined };
  const isPostgres = table.dialect === "postgres";
  const { type, collation } = await (isPostgres ? postgresType : mysqlType)(table, column, transaction);
  const [limit, measure] = limitOf(type, collation, isPostgres);
  const change = isPostgres
    ? `alter column ${table.quote(column)} type text`
    : `modify ${table.quote(column)} longtext`;
  return {
    sureBytes: Math.min(limit / MOST_GROWTH, SURE_PACKET_BYTES),
    async problemWith(data) {
      const text = limit === Number.POSITIVE_INFINITY ? JSON.stringify(data) : await spell(data);
      if (measure(text) <= limit) return isPostgres ? undefined : packetProblem(table, text, transaction);
      return (
        `It needs ${formatSize(measure(text), { round: Math.ceil })}, and its ${type} column holds ${formatSize(limit)}. ` +
        `Widen the column: alter table ${table.name} ${change}`
      );
    },
  };
}

interface ColumnType {
  readonly type: string;
  readonly collation: string;
}

function limitOf(
  type: string,
  collation: string,
  isPostgres: boolean,
): [limit: number, measure: (text: string) => number] {
  const bytes = (text: string): number => {
    if (/^utf32/.test(collation)) return [...text].length * 4;
    return /^(?:utf16|ucs2)/.test(collation) ? text.length * 2 : Buffer.byteLength(text);
  };
  const [, name = "", length] = /^([a-z ]+?)(?:\((\d+)\)|$| \/\*)/.exec(type) ?? [];
  if (length) return [Number(length), name.includes("char") ? (text) => [...text].length : bytes];
  const size = isPostgres ? undefined : /^(\w*)(?:text|blob)$/.exec(name)?.[1];
  return [MYSQL_BYTES[size ?? "long"] ?? Number.POSITIVE_INFINITY, bytes];
}

async function postgresType<T>(
  table: SqlTable<object, T>,
  column: string,
  transaction: T | undefined,
): Promise<ColumnType> {
  const [row] = await table.select(
    [
      "select format_type(atttypid, atttypmod) as holdfast_type from pg_attribute where attrelid = to_regclass(cast(",
      { value: table.name },
      " as text)) and attname = cast(",
      { value: column },
      " as text)",
    ],
    transaction,
  );
  return { type: String(row?.holdfast_type ?? "text"), collation: "" };
}

async function mysqlType<T>(
  table: SqlTable<object, T>,
  column: string,
  transaction: T | undefined,
): Promise<ColumnType> {
  const described = await table.select([`show full columns from ${table.name}`], transaction);
  const row = described.find(({ Field }) => String(Field).toLowerCase() === column.toLowerCase());
  return { type: String(row?.Type ?? "longtext").toLowerCase(), collation: String(row?.Collation) };
}

async function packetProblem<T>(
  table: SqlTable<object, T>,
  text: string,
  transaction: T | undefined,
): Promise<string | undefined> {
  const bytes = Buffer.byteLength(text);
  if (bytes <= SURE_PACKET_BYTES) return undefined;
  const [row] = await table.select(["select @@max_allowed_packet as holdfast_packet"], transaction);
  const needed = Math.ceil(bytes * PACKET_FACTOR);
  if (needed <= Number(row?.holdfast_packet)) return undefined;
  return `It needs ${formatSize(bytes)}, which is too much for the server's statements. Raise max_allowed_packet to at least ${needed}.`;
}
