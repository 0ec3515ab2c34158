import { AttachmentState } from "../change/attachment-state.js";
import type { AnyRecord, RowKey } from "../engine/scope.js";
import { UnreadableDataError } from "../errors/attachment-errors.js";
import { HoldfastError } from "../errors/holdfast-error.js";
import { namedFiles } from "../file/file-data.js";
import type { DerivativePath } from "../file/tree.js";
import type { UploadedFile } from "../file/uploaded-file.js";
import { type Attachment, engineOf } from "../model/attachment.js";
import type { Owner } from "../model/link.js";
import { completeRows } from "../rows/complete-rows.js";
import type { Row, RowAccess, Rows } from "../rows/row-access.js";
import type { RecordAttacher } from "../save/record-attacher.js";
import { type AttachmentSet, OWNER } from "./attachment-set.js";

export interface RowFile {
  readonly file: UploadedFile;
  /** Null for the original. */
  readonly derivative: DerivativePath | null;
  readonly isCached: boolean;
}

export interface RowAttachment {
  readonly attachment: Attachment;
  /** The original first, if there is one. */
  readonly files: readonly RowFile[];
  /** The cache that a function picks for this row. Absent when the cache is fixed or the column is empty. */
  readonly cacheKey?: string;
  /** Set when the file may be a cached one, since the `cache` function cannot answer without the save's context. */
  readonly mayBeCached?: true;
  /** Set when the column cannot be read, in which case nobody knows what files it names. */
  readonly error?: UnreadableDataError;
}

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

export const ROWS: unique symbol = Symbol("rows");

/** A model's table and attachments, on any ORM: what jobs and the command line work on. */
export class AttachedModel {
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

  attacher(record: object, name: string): RecordAttacher {
    return this.#set.attacher(record, name);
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
    const attachments = this.attachments.map((attachment) => {
      const state = detachedState(this.name, attachment, key, record);
      try {
        const named = namedFiles(state.parse(text[attachment.attribute]));
        const isPicked = attachment.cacheKey === null && named.length > 0;
        const cache = isPicked ? chooseWithoutContext(state, "cacheKey") : undefined;
        const cacheKey = attachment.cacheKey ?? cache?.name;
        const files = named.map(({ data, derivative }) => ({
          file: state.engine.file(data.metadata ? data : { ...data, metadata: {} }),
          derivative,
          isCached: data.storage === cacheKey,
        }));
        if (!cache) return { attachment, files };
        const isKnown =
          cache.isCertain || [cacheKey, chooseWithoutContext(state, "storeKey").name].includes(named[0]?.data.storage);
        return {
          attachment,
          files,
          ...(record !== null && cacheKey !== undefined && { cacheKey }),
          ...(!isKnown && { mayBeCached: true as const }),
        };
      } catch (error) {
        if (error instanceof UnreadableDataError) return { attachment, files: [], error };
        throw error;
      }
    });
    return { key, attachments };
  }
}

/** Asks a storage function with an empty context. Its answer is not certain if it looks for something there. */
function chooseWithoutContext(
  state: AttachmentState,
  choice: "cacheKey" | "storeKey",
): { name?: string; isCertain: boolean } {
  let isCertain = true;
  const missing = (): undefined => {
    isCertain = false;
  };
  const context = new Proxy({}, { get: missing, has: () => missing() ?? false, ownKeys: () => missing() ?? [] });
  try {
    const name = state.engine.storages[choice]({ ...state.scope(), context });
    return { name, isCertain };
  } catch (error) {
    if (isCertain) throw error;
    return { isCertain };
  }
}

/** The state of an attachment whose record is not loaded, or is gone. */
export function detachedState(
  model: string,
  attachment: Attachment,
  key: RowKey,
  record: object | null,
): AttachmentState {
  return new AttachmentState(engineOf(attachment), {
    read: () => undefined,
    draftChanged() {},
    scope: (context, signal) => ({
      record: record as AnyRecord | null,
      model,
      key,
      name: attachment.name,
      derivative: null,
      context,
      signal,
    }),
  });
}
