import {
  type AnyRecord,
  type AttachmentOptions,
  type AttachmentsOptions,
  type FileOf,
  type FilesOf,
  UnsupportedOperationError,
  type Uploader,
} from "@holdfast/core";
import { ColumnReader, type Declaration } from "@holdfast/core/adapter";
import { type Column, type ColumnBuilder, type HasDefault, type NotNull, sql } from "drizzle-orm";
import { anyDialectColumn } from "./internals.js";

type AnyUploader = Uploader<object, unknown>;

/** A column for `pgTable`, `mysqlTable` and `sqliteTable` alike, which reads as `Data`. */
export type FileColumnBuilder<Data> = ColumnBuilder<
  {
    name: string;
    dataType: "custom";
    columnType: "HoldfastColumn";
    data: Data;
    driverParam: string;
    enumValues: undefined;
  },
  object,
  { dialect: never }
>;

/** A column's text, in a statement that Holdfast makes. */
export interface OwnText {
  readonly [OWN_TEXT]: string | null;
}

export const OWN_TEXT: unique symbol = Symbol.for("holdfast.orm-drizzle.ownText");

// It is a property, since an alias of a table has proxies in place of its columns.
const READER: unique symbol = Symbol.for("holdfast.orm-drizzle.reader");

/**
 * A text column that holds one file. Queries give the file, and `attachments(db).table(…)` writes it.
 *
 * @example
 * const Photo = pgTable("photos", { id: serial().primaryKey(), image: attachment("image_data", images) });
 */
export function attachment<U extends AnyUploader, R extends object = AnyRecord>(
  column: string,
  uploader: U,
  options: Omit<AttachmentOptions<R>, "attribute" | "column"> = {},
): FileColumnBuilder<FileOf<U>> {
  return fileColumn(column, { uploader, options, isList: false });
}

/** The same for an ordered list of files. An empty one is `[]` in the column, since Drizzle reads NULL as null. */
export function attachmentList<U extends AnyUploader, R extends object = AnyRecord>(
  column: string,
  uploader: U,
  options: Omit<AttachmentsOptions<R>, "attribute" | "column"> = {},
): NotNull<HasDefault<FileColumnBuilder<FilesOf<U>>>> {
  return fileColumn(column, { uploader, options, isList: true })
    .default(sql`('[]')`)
    .$defaultFn(() => sql`'[]'`)
    .notNull() as never;
}

export function readerOf(column: Column): ColumnReader | undefined {
  return Reflect.get(column, READER);
}

export function isOwnText(value: unknown): value is OwnText {
  return typeof value === "object" && value !== null && OWN_TEXT in value;
}

export function refusal(column: string): UnsupportedOperationError {
  return new UnsupportedOperationError(
    `Drizzle's own calls cannot write "${column}", which holds files. Leave it out, or write the row through attachments(db).table(…).`,
  );
}

function fileColumn<Data>(column: string, declaration: Declaration): FileColumnBuilder<Data> {
  const reader = new ColumnReader(column, declaration);
  const codec = {
    fromDriver: (value: unknown) => reader.read(value),
    toDriver(value: unknown): string | null {
      if (isOwnText(value)) return value[OWN_TEXT];
      if (Array.isArray(value) && value.length === 0) return "[]";
      throw refusal(column);
    },
  };
  // MySQL's plain TEXT holds 64 KiB, which is about a hundred photos.
  const typeIn = (dialect: string): string => (dialect === "mysql" && declaration.isList ? "longtext" : "text");
  return anyDialectColumn(column, codec, typeIn, (built) =>
    Object.defineProperty(built, READER, { value: reader }),
  ) as FileColumnBuilder<Data>;
}
