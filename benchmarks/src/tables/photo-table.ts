import type { Attachable, UploadedFile, Uploader } from "@holdfast/core";

export type AnyUploader = Uploader<object, unknown>;

/** A row has `image` when the table has an uploader, and `imageData` when it has none. */
export interface Photo {
  readonly id: number;
  readonly imageData: string;
  readonly image: UploadedFile<object, Record<"large" | "medium" | "small", Attachable>>;
}

export type PhotoValues = { readonly image: Attachable } | { readonly imageData: string };

/** A table in a SQLite database of its own, in WAL mode, reached through an ORM's models. */
export interface PhotoTable {
  /** How many SQL statements have run, where the library logs them all. */
  readonly statements?: number;
  create(values: PhotoValues): Promise<Photo>;
  /** Up to `limit` rows, in order, from the one after `id`. */
  load(limit: number, after?: number): Promise<Photo[]>;
  execute(sql: string): Promise<unknown>;
  close(): Promise<void>;
}

/** Without an uploader, the model is the ORM's own, with a text attribute. */
export type OpenTable = (uploader?: AnyUploader) => Promise<PhotoTable>;

export const CREATE_TABLE = "CREATE TABLE photos (id INTEGER PRIMARY KEY, image_data TEXT)";

// With NORMAL a commit does not wait for the disk, which would hide the library's cost behind the database's.
export const PRAGMAS = ["PRAGMA journal_mode = WAL", "PRAGMA synchronous = NORMAL"];
