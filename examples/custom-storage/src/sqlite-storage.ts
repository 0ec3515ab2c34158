import { randomUUID } from "node:crypto";
import { Readable } from "node:stream";
import {
  assertValidId,
  chunksOf,
  FileExistsError,
  FileNotFoundError,
  type FileStat,
  HoldfastError,
  type IoOptions,
  type ListOptions,
  type ListPage,
  type OpenOptions,
  type PutBody,
  type PutOptions,
  pageLimit,
  rangeOffsets,
  type Storage,
} from "@holdfast/core/storage";

type Value = string | number | Uint8Array;

/** The part of node:sqlite's DatabaseSync that the storage uses. */
export interface Database {
  exec(sql: string): unknown;
  prepare(sql: string): { all(...values: Value[]): unknown[] };
}

interface Row {
  readonly id: string;
  readonly bytes: Uint8Array;
  readonly size: number;
  readonly arrived: number;
  readonly version: string;
}

/** A row is written and read in one piece, so a limit on its size is what bounds memory. */
const MAX_BYTES = 16 * 1024 * 1024;

/** Keeps small files in a table of an SQLite database. */
export class SqliteStorage implements Storage {
  readonly #database: Database;

  constructor({ database }: { readonly database: Database }) {
    this.#database = database;
    database.exec("CREATE TABLE IF NOT EXISTS files (id TEXT PRIMARY KEY, arrived INTEGER, version TEXT, bytes BLOB)");
  }

  async put(id: string, body: PutBody, options: PutOptions = {}): Promise<void> {
    assertValidId(id);
    const bytes = await collect(body, options);
    // One statement makes the put all or nothing, and lets the primary key decide who wins.
    const sql = `INSERT OR ${options.ifAbsent ? "IGNORE" : "REPLACE"} INTO files VALUES (?, ?, ?, coalesce(?, x'')) RETURNING id`;
    if (this.#query(sql, [id, Date.now(), randomUUID(), bytes], options).length === 0) throw new FileExistsError(id);
  }

  async open(id: string, options: OpenOptions = {}): Promise<Readable> {
    assertValidId(id);
    const [row] = this.#query("SELECT bytes FROM files WHERE id = ?", [id], options);
    if (!row) throw new FileNotFoundError(id);
    const bytes = row.bytes.subarray(...rangeOffsets(options.range, row.bytes.length));
    return Readable.from([bytes], { objectMode: false, signal: options.signal });
  }

  async stat(id: string, options: IoOptions = {}): Promise<FileStat | null> {
    assertValidId(id);
    const [row] = this.#query("SELECT length(bytes) AS size, arrived, version FROM files WHERE id = ?", [id], options);
    return row ? { size: row.size, modifiedAt: new Date(row.arrived), version: row.version } : null;
  }

  async delete(id: string, options: IoOptions = {}): Promise<void> {
    assertValidId(id);
    this.#query("DELETE FROM files WHERE id = ?", [id], options);
  }

  async list(options: ListOptions = {}): Promise<ListPage> {
    const { prefix = "", cursor = prefix } = options;
    const limit = pageLimit(options);
    // The cursor is the next id. An offset would skip files once earlier ones are deleted.
    const sql = "SELECT id, length(bytes) AS size, arrived FROM files WHERE id >= ? ORDER BY id LIMIT ?";
    const rows = this.#query(sql, [cursor, limit + 1], options).filter(({ id }) => id.startsWith(prefix));
    const files = rows.slice(0, limit).map(({ id, size, arrived }) => ({ id, size, modifiedAt: new Date(arrived) }));
    return { files, cursor: rows[limit]?.id };
  }

  url(): null {
    return null;
  }

  #query(sql: string, values: Value[], { signal }: IoOptions): Row[] {
    signal?.throwIfAborted();
    return this.#database.prepare(sql).all(...values) as Row[];
  }
}

async function collect(body: PutBody, options: PutOptions): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunksOf(body, options)) {
    size += chunk.length;
    if (size > MAX_BYTES) throw new HoldfastError("row_too_large", "Files over 16 MiB need another storage.");
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
