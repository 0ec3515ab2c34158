import { brand } from "../copies/brand.js";
import type { RowKey } from "../engine/scope.js";
import { HoldfastError } from "../errors/holdfast-error.js";
import type { Attachment } from "../model/attachment.js";
import type { Owner } from "../model/link.js";
import { completeRows } from "../rows/complete-rows.js";
import type { Row, RowAccess, Rows } from "../rows/row-access.js";
import type { RecordAttacher } from "../save/record-attacher.js";
import { type AttachmentSet, OWNER } from "./attachment-set.js";
import { describeColumn, detachedState, type RowAttachment } from "./describe-column.js";

export interface AttachedRow {
  readonly key: RowKey;
  readonly attachments: readonly RowAttachment[];
}

export interface RowsOptions {
  /** 1,000 by default. */
  readonly pageSize?: number | undefined;
  readonly signal?: AbortSignal | undefined;
}

export interface AttachedModelsOptions {
  /** The models as they are in this database schema, in place of their default one. */
  readonly schema?: string | undefined;
}

export const ROWS: unique symbol = Symbol.for("holdfast.rows");

/** A model's table and attachments, on any ORM: what jobs and the command line work on. */
export class AttachedModel {
  static {
    brand(this, "AttachedModel");
  }

  /** @internal */
  readonly [OWNER]: Owner;
  readonly #set: AttachmentSet;
  /** @internal */
  readonly [ROWS]: Rows;

  /** For an ORM adapter. */
  static of<R extends object, T>(set: AttachmentSet<R, T>, rows: RowAccess<R, T> | Rows<R, T>): AttachedModel {
    return new AttachedModel(set as unknown as AttachmentSet, completeRows(rows));
  }

  private constructor(set: AttachmentSet, rows: Rows) {
    this[OWNER] = set[OWNER];
    this.#set = set;
    this[ROWS] = rows;
  }

  get name(): string {
    return this.#set.name;
  }

  get attachments(): readonly Attachment[] {
    return this.#set.all;
  }

  /** Every row in the order of its key, soft-deleted and filtered ones included. */
  async *rows({ pageSize = 1000, signal }: RowsOptions = {}): AsyncGenerator<AttachedRow, void> {
    signal?.throwIfAborted();
    for await (const page of this[ROWS].scan(this.#attributes(), pageSize)) {
      if (page[0] && Object.keys(page[0].key).length === 0) {
        throw new HoldfastError(
          "no_primary_key",
          `${this.name} has no primary key, so its rows cannot all be read. Add one.`,
        );
      }
      for (const row of page) {
        const described = this.#needsRecord() ? await this.#describeWithRecord(row) : this.#describe(row, null);
        if (described) yield described;
      }
      signal?.throwIfAborted();
    }
  }

  /** How many rows `rows()` should give. */
  count(): Promise<number> {
    return this[ROWS].count();
  }

  /** Whether the database may be hiding rows from this connection, as row-level security does. */
  isRestricted(): Promise<boolean> {
    return this[ROWS].isRestricted();
  }

  /** One row as it is now, or null when it is gone. */
  async row(key: RowKey): Promise<AttachedRow | null> {
    const text = await this[ROWS].read(key, this.#attributes());
    if (!text) return null;
    return this.#needsRecord() ? this.#describeWithRecord({ key, text }) : this.#describe({ key, text }, null);
  }

  /** The ORM's record, soft-deleted or not. */
  find(key: RowKey): Promise<object | null> {
    return this[ROWS].find(key);
  }

  /** For a list, `item` is the key of the file that it is for. */
  attacher(record: object, name: string, item?: string): RecordAttacher {
    return this.#set.attacher(record, name, item);
  }

  #attributes(): string[] {
    return this.attachments.map(({ attribute }) => attribute);
  }

  // A function that picks a storage wants to see the record.
  #needsRecord(): boolean {
    return this.attachments.some(({ cacheKey, storeKey }) => cacheKey === null || storeKey === null);
  }

  async #describeWithRecord(row: Row): Promise<AttachedRow | null> {
    const record = await this.find(row.key);
    try {
      return this.#describe(row, record);
    } catch (error) {
      // The row was deleted since it was read, and the function cannot do without its record.
      if (record === null) return null;
      throw error;
    }
  }

  #describe({ key, text }: Row, record: object | null): AttachedRow {
    const attachments = this.attachments.map((attachment) =>
      describeColumn(attachment, detachedState(this.name, attachment, key, record), text[attachment.attribute]),
    );
    return { key, attachments };
  }
}
