import { brand, UnsupportedOperationError } from "@holdfast/core";
import { ColumnReader, type Declaration } from "@holdfast/core/adapter";
import type { EntityMetadata, ValueTransformer } from "typeorm";

export type ColumnMetadata = EntityMetadata["columns"][number];

/** Marks a column as one that holds files, and reads them. */
export class FileTransformer implements ValueTransformer {
  static {
    brand(this, "FileTransformer");
  }

  readonly #column: string;
  readonly #reader: ColumnReader;
  readonly #texts = new WeakMap<object, string | null>();

  constructor(column: string, declaration: Declaration) {
    this.#column = column;
    this.#reader = new ColumnReader(column, declaration);
  }

  get declaration(): Declaration {
    return this.#reader.declaration;
  }

  from(value: unknown): unknown {
    return value === undefined ? undefined : this.#reader.read(value);
  }

  /** TypeORM also calls it to see what has changed, and for a `where`. */
  to(value: unknown): unknown {
    if (typeof value !== "object" || value === null) return value;
    if (this.#texts.has(value)) return this.#texts.get(value);
    this.assertIsNoUpload(value);
    const column = ColumnReader.columnOf(value);
    return column === null || typeof column === "string" ? column : JSON.stringify(column);
  }

  /** The value for an entity whose statement is to write this very text. Listeners see it as a file. */
  carrying(text: string | null): unknown {
    const value = this.from(text);
    if (value) this.#texts.set(value as object, text);
    return value;
  }

  /** TypeORM would drop an upload without a word, as it does any value of a column that it may not write. */
  assertIsNoUpload(value: unknown): void {
    const isStored = (one: unknown): boolean => one === undefined || ColumnReader.columnOf(one) !== undefined;
    if (!isStored(value) || (Array.isArray(value) && !value.every(isStored))) throw this.refusal();
  }

  refusal(): UnsupportedOperationError {
    return new UnsupportedOperationError(
      `TypeORM's own calls cannot write "${this.#column}", which holds files. Write the row through attachments(dataSource).table(…).`,
    );
  }
}

export function fileColumnsOf({ columns }: EntityMetadata): (ColumnMetadata & { transformer: FileTransformer })[] {
  return columns.filter(
    (column): column is ColumnMetadata & { transformer: FileTransformer } =>
      column.transformer instanceof FileTransformer,
  );
}
