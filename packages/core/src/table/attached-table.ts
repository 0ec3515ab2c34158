import { brand } from "../copies/brand.js";
import { ConfigurationError } from "../errors/holdfast-error.js";
import type { AttachedModel } from "../orm/attached-model.js";
import type { AttacherFor, AttachmentName, FileValues, WithoutFiles } from "../save/inference.js";
import type { SqlDriver } from "../transaction/sql-driver.js";
import type { TableDefinition } from "./table-definition.js";
import { TableWrites, type WriteOptions } from "./table-writes.js";

/** The types of one table, as its library has them. */
export interface TableTypes {
  readonly row: object;
  readonly insert: object;
  readonly update: object;
  /** Each attachment's file or files, by name. Other properties are ignored. */
  readonly files: object;
  readonly transaction: unknown;
}

type Values<T extends TableTypes, Verb extends "insert" | "update"> = WithoutFiles<T[Verb], T["files"]> &
  FileValues<T["files"]>;

/**
 * Writes the rows of a table that has attachments. Where a call takes a `key`, that is an object with the row's primary
 * key, or the row as it was loaded.
 *
 * @example
 * const photo = await photos.insert({ title: "Cat", image: upload });
 * await photos.update({ id: photo.id }, { image: null });
 */
export class AttachedTable<T extends TableTypes = TableTypes> {
  static {
    brand(this, "AttachedTable");
  }

  readonly #open: () => [TableDefinition<T["transaction"]>, TableWrites<T["transaction"]>];

  /** For an adapter. `define` runs at the first use, as a library may know its tables only once it has connected. */
  constructor(driver: SqlDriver<T["transaction"]>, define: () => TableDefinition<T["transaction"]>) {
    let opened: [TableDefinition<T["transaction"]>, TableWrites<T["transaction"]>] | undefined;
    this.#open = () => {
      if (opened) return opened;
      const table = define();
      if (table.key.length === 0)
        throw new ConfigurationError(`${table.model} has attachments and no primary key. Add one.`);
      opened = [table, new TableWrites(driver, table)];
      return opened;
    };
  }

  /** The table, for `runJob` and the command line. */
  get model(): AttachedModel {
    return this.#writes.model;
  }

  /** Rejects with `InvalidFileError` for a refused file. */
  async insert(values: Values<T, "insert">, options: WriteOptions<T["transaction"]> = {}): Promise<T["row"]> {
    return this.#writes.insert(values, options);
  }

  /** Resolves to the row as it is now, or to undefined when there is none. */
  async update(
    key: Partial<T["row"]>,
    values: Values<T, "update">,
    options: WriteOptions<T["transaction"]> = {},
  ): Promise<T["row"] | undefined> {
    return this.#writes.update(this.#checked(key), values, options);
  }

  /** Deletes the row for good, and its files once that has committed. Resolves to the row, or to undefined for none. */
  async delete(
    key: Partial<T["row"]>,
    options: Omit<WriteOptions<T["transaction"]>, "copyFilesFrom"> = {},
  ): Promise<T["row"] | undefined> {
    return this.#writes.delete(this.#checked(key), options);
  }

  /** The attacher of one of a row's attachments. The row needs its primary key. */
  attacherOf<Name extends AttachmentName<T["files"]>>(
    row: Partial<T["row"]>,
    name: Name,
  ): AttacherFor<T["files"], Name, T["transaction"]> {
    const { set, records } = this.#writes;
    return set.anyAttacher(records.recordOf(row), name) as AttacherFor<T["files"], Name, T["transaction"]>;
  }

  /** A row's file, or its list of files. It does no I/O, and throws if the query left the column out. */
  file<Name extends AttachmentName<T["files"]> & keyof T["files"]>(
    row: Partial<T["row"]>,
    name: Name,
  ): T["files"][Name] {
    const { records, model } = this.#writes;
    for (const [attribute, { attachment, reader }] of records.columns) {
      if (attachment.name !== name) continue;
      const column = records.get(row, attribute);
      if (column !== undefined) return reader.read(column) as T["files"][Name];
      throw new ConfigurationError(
        `This row of ${model.name} was selected without "${attribute}". Add that to the query.`,
      );
    }
    throw new ConfigurationError(`${model.name} has no attachment named ${JSON.stringify(name)}.`);
  }

  get #writes(): TableWrites<T["transaction"]> {
    return this.#open()[1];
  }

  // `{ id, ownerId }` looks like a condition, and must not pass for one.
  #checked(where: object): object {
    const [{ key, model }, { records }] = this.#open();
    const hasKey = typeof where === "object" && where !== null && records.keyOf(where) !== null;
    const isRow = (): boolean =>
      [...records.columns.keys()].some((attribute) => records.get(where, attribute) !== undefined);
    if (hasKey && (Object.keys(where).length === key.length || isRow() || this.#writes.set.changed(where).length > 0))
      return where;
    throw new ConfigurationError(
      `A row of ${model} is named by its primary key alone, as { ${key.join(", ")} }, or by the row itself with its files. No other condition applies.`,
    );
  }
}
