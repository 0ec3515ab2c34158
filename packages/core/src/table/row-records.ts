import type { RowKey } from "../engine/scope.js";
import { InvalidFileError } from "../errors/validation-errors.js";
import type { Attachment } from "../model/attachment.js";
import type { AttachmentIssue, RecordAccess } from "../model/record-access.js";
import type { RowValues } from "../rows/row-access.js";
import { ColumnReader } from "./column-reader.js";
import { exactKey } from "./exact-key.js";
import type { TableDefinition } from "./table-definition.js";
import { textOf } from "./table-rows.js";

type Row = Record<string, unknown>;

export interface FileColumn {
  readonly attachment: Attachment;
  readonly reader: ColumnReader;
}

/** Lets a library's plain rows stand in for an ORM's instances. */
export class RowRecords<H> implements Omit<RecordAccess, "rowsOf" | "save"> {
  readonly hasPlainRows = true;
  /** By attribute. */
  readonly columns: Map<string, FileColumn> = new Map();
  readonly #table: TableDefinition<H>;
  readonly #new = new WeakSet<object>();
  /** The row that a write has given to the app, which goes on showing what its record does, and the way back. */
  readonly #results = new WeakMap<object, Row>();
  readonly #records = new WeakMap<object, object>();

  constructor(table: TableDefinition<H>) {
    this.#table = table;
  }

  get(record: object, attribute: string): unknown {
    const { rowsHave } = this.#table;
    const column = this.columns.get(attribute);
    if (!column || rowsHave === "data" || (rowsHave === "both" && attribute in record))
      return (record as Row)[attribute];
    return ColumnReader.columnOf((record as Row)[column.attachment.name]);
  }

  set(record: object, values: RowValues): void {
    const result = this.#results.get(record);
    for (const [property, value] of Object.entries(values).flatMap((entry) => this.#propertiesOf(...entry))) {
      (record as Row)[property] = value;
      if (result && property in result) result[property] = value;
    }
  }

  markChanged(): void {}

  isNew(record: object): boolean {
    return this.#new.has(record) || this.keyOf(record) === null;
  }

  markNew(record: object): void {
    this.#new.add(record);
  }

  rememberNew(record: object): () => void {
    const chosen = Object.fromEntries(this.#table.key.map((name) => [name, (record as Row)[name]]));
    return () => {
      Object.assign(record, chosen);
      this.#new.add(record);
    };
  }

  keyOf(record: object): RowKey | null {
    const parts = this.#table.key.map((name) => [name, (record as Row)[name]] as const);
    return parts.every(([, value]) => value != null) ? Object.fromEntries(parts) : null;
  }

  invalid(_record: object, issues: readonly AttachmentIssue[]): Error {
    return new InvalidFileError(issues[0]?.name ?? null, issues);
  }

  /** A statement has written the record's row, and has given this much of it. */
  written(record: object, row: object): void {
    Object.assign(record, Object.assign(row, exactKey(row, this.keyOf(record) ?? {})));
    this.#new.delete(record);
  }

  /** `row` goes to the app. A promotion or a rollback may still change its files. */
  handOver(record: object, row: object): void {
    this.#results.set(record, row as Row);
    this.#records.set(row, record);
    const attributes = [...this.columns.values()].flatMap(({ attachment }) => attachment.attributes);
    const values = attributes.map((name) => [name, this.get(record, name)]).filter(([, value]) => value !== undefined);
    this.set(record, Object.fromEntries(values));
  }

  /** The record behind a row that a write gave, or else that row itself. */
  recordOf(row: object): object {
    return this.#records.get(row) ?? row;
  }

  /** Values by attribute, as the library's statements take them. */
  forStatement(values: RowValues): Row {
    const entries = Object.entries(values).map(([attribute, value]) => {
      const name = this.columns.get(attribute)?.attachment.name;
      if (name === undefined) return [attribute, value];
      return [this.#table.rowsHave === "file" ? name : attribute, this.#encode(attribute, value)];
    });
    return Object.fromEntries(entries);
  }

  #propertiesOf(attribute: string, value: unknown): [property: string, value: unknown][] {
    const { rowsHave } = this.#table;
    const column = this.columns.get(attribute);
    if (!column) return [[attribute, value]];
    const properties: [string, unknown][] = [];
    const isLoaded = value !== undefined;
    if (rowsHave !== "data")
      properties.push([column.attachment.name, isLoaded ? column.reader.read(value) : undefined]);
    // Text is as the row had it, and may be a bare path.
    const isData = typeof value === "object" && value !== null;
    if (rowsHave !== "file") properties.push([attribute, isData ? this.#encode(attribute, value) : value]);
    return properties;
  }

  #encode(attribute: string, data: unknown): unknown {
    const text = textOf(data);
    return this.#table.encode ? this.#table.encode(attribute, text) : text;
  }
}
