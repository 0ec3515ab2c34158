import type { Context, RowKey } from "../engine/scope.js";
import { HoldfastError } from "../errors/holdfast-error.js";
import { assignProperty } from "../model/assign-property.js";
import { AttachedModel } from "../orm/attached-model.js";
import { AttachmentSet, OWNER } from "../orm/attachment-set.js";
import { isDatabaseRefusal } from "../rows/outcome.js";
import type { RowValues } from "../rows/row-access.js";
import { runDelete } from "../save/run-delete.js";
import { Journal, type Unit } from "../settlement/journal.js";
import type { OpenTransaction } from "../transaction/open-transaction.js";
import type { SqlDriver } from "../transaction/sql-driver.js";
import { rememberFailure } from "./cached-json-of.js";
import { ColumnReader } from "./column-reader.js";
import { declarationOf } from "./declaration.js";
import { exactKey, refuseRounded } from "./exact-key.js";
import { RowRecords } from "./row-records.js";
import { listAsSeen, literalValues, splitValues } from "./split-values.js";
import type { TableDefinition, TableStatements } from "./table-definition.js";
import { requireColumn, TableRows, through } from "./table-rows.js";

export interface WriteOptions<H = unknown> {
  /** The library's own handle. Without one, the write opens a transaction of its own, once its files are uploaded. */
  readonly transaction?: H | undefined;
  /** Reaches every slot, for each of the row's attachments. */
  readonly context?: Context | undefined;
  /** Stops the write, as long as its statement has not been sent. */
  readonly signal?: AbortSignal | undefined;
  /** Another row of the table. This one gets its own copies of that one's files, with their derivatives. */
  readonly copyFilesFrom?: object | undefined;
}

type InTransaction<H> = Required<Unit<OpenTransaction<H>>> & { readonly transaction: OpenTransaction<H> };

/** One write, as the app asked for it. */
interface Call<H> {
  readonly record: object;
  readonly own: RowValues;
  readonly options: WriteOptions<H>;
  readonly joined: OpenTransaction<H> | undefined;
  readonly statements: TableStatements<H>;
}

/** Takes a table's explicit writes through the lifecycle. Each can run `statements` in place of the table's own. */
export class TableWrites<H> {
  readonly set: AttachmentSet<object, unknown>;
  readonly model: AttachedModel;
  readonly records: RowRecords<H>;
  readonly #driver: SqlDriver<H>;
  readonly #table: TableDefinition<H>;
  readonly #rows: TableRows<H>;

  constructor(driver: SqlDriver<H>, table: TableDefinition<H>) {
    const records = new RowRecords(table);
    this.records = records;
    this.#driver = driver;
    this.#table = table;
    this.#rows = new TableRows(driver, table, (attribute) => records.columns.has(attribute));
    this.set = new AttachmentSet<object, unknown>(
      table.model,
      Object.assign(records, {
        rowsOf: () => this.#rows as TableRows<unknown>,
        save: (record: object, _names: unknown, transaction: unknown) =>
          records.isNew(record)
            ? this.insert(record, { transaction: transaction as H })
            : this.update(record, {}, { transaction: transaction as H }),
        unitOf: (_record: object, given: unknown) => unitOf(this.#join(given as H)),
      }),
    );
    for (const [name, given] of Object.entries(table.files)) {
      const declaration = declarationOf(given);
      const attachment = this.set[declaration.isList ? "addList" : "add"](
        name,
        declaration.uploader,
        declaration.options,
      );
      records.columns.set(attachment.attribute, { attachment, reader: new ColumnReader(name, declaration) });
      for (const attribute of attachment.attributes) requireColumn(table, attribute);
    }
    this.model = AttachedModel.of(this.set, this.#rows as TableRows<unknown>);
  }

  async insert(
    values: object,
    options: WriteOptions<H>,
    statements: TableStatements<H> = this.#table,
  ): Promise<object> {
    const joined = this.#join(options.transaction);
    const { own, files } = splitValues(values, this.set.all);
    const record = this.#waiting(values) ?? this.#table.build?.(own) ?? { ...own };
    this.records.set(record, Object.fromEntries(this.set.all.map(({ attribute }) => [attribute, undefined])));
    this.records.markNew(record);
    return (await this.#save({ record, own, options, joined, statements }, files)) as object;
  }

  /** `where` is a key, or a row as the app has loaded it. Resolves to undefined when there is no such row. */
  async update(
    where: object,
    values: object,
    options: WriteOptions<H>,
    statements: TableStatements<H> = this.#table,
  ): Promise<object | undefined> {
    const joined = this.#join(options.transaction);
    const { own, files } = splitValues(values, this.set.all);
    const hasFiles = Object.keys(files).length > 0 || options.copyFilesFrom !== undefined;
    const bare = hasFiles ? null : this.records.keyOf(where);
    const record = this.#waiting(where) ?? bare ?? (await this.#load(where, files, joined, statements));
    return record && this.#save({ record, own, options, joined, statements }, files);
  }

  /** Resolves to the row as it was, or to undefined when there was none. */
  async delete(
    where: object,
    options: WriteOptions<H>,
    statements: TableStatements<H> = this.#table,
  ): Promise<object | undefined> {
    options.signal?.throwIfAborted();
    return this.#inTransaction(this.#join(options.transaction), new Journal(), async (unit) => {
      const { transaction } = unit;
      // A transaction that has read first cannot wait for SQLite's lock.
      await this.#rows.lock([], [...this.records.columns.keys()], transaction);
      const found = await this.#find(where, transaction, statements);
      if (!found) return undefined;
      const record = this.#manual(where) ?? found;
      this.#giveContext(record, options);
      let row = found;
      const deleted = await runDelete([await this.set.beginDestroy([record], unit)], {
        expected: 1,
        isByKey: true,
        run: async () => {
          const answer = await transaction.run((handle) => statements.delete(this.#keyIn(found), handle));
          if (typeof answer === "number") return answer;
          row = answer;
          return 1;
        },
        isRefusal: (error) => this.#isRefusal(error),
      });
      if (record !== row) this.records.handOver(record, row);
      return deleted > 0 ? row : undefined;
    });
  }

  async #find(
    where: object,
    open: OpenTransaction<H> | undefined,
    statements: TableStatements<H>,
  ): Promise<object | undefined> {
    const key = this.#keyIn(where);
    const found = await through(this.#driver, open, async (handle) => statements.find(key, handle));
    return found && Object.assign(found, exactKey(found, key));
  }

  async #load(
    where: object,
    files: RowValues,
    joined: OpenTransaction<H> | undefined,
    statements: TableStatements<H>,
  ): Promise<object | undefined> {
    const record = await this.#find(where, joined, statements);
    for (const { name, attribute, isList } of record ? this.set.all : []) {
      const link = this.set[OWNER].link(record as object, name);
      // What the app assigns is a change to what it has seen.
      const given = this.records.get(where, attribute);
      const seen = isList && name in files ? listAsSeen(link, files[name], given, joined?.journal) : given;
      if (seen !== undefined && name in files) this.records.set(link.record, { [attribute]: seen });
    }
    return record;
  }

  async #save(call: Call<H>, files: RowValues): Promise<object | undefined> {
    const { record, own, options, joined } = call;
    const key = this.records.isNew(record) ? null : this.#keyIn(record);
    Object.assign(record, literalValues(own), key);
    this.#assign(call, files);
    const journal = joined?.journal ?? new Journal();
    const save = this.set.beginSave(record, { isSureToEnd: true, isLoneStatement: !joined, signal: options.signal });
    try {
      const attributes = await save.prepare({ journal, transaction: joined });
      options.signal?.throwIfAborted();
      const row = await this.#inTransaction(joined, journal, async (unit) => {
        let written: object | undefined;
        const send = (): Promise<void> =>
          save.send(unit, {
            run: async (values) => {
              written = await this.#write(call, key, values, unit.transaction);
              return written !== undefined;
            },
            isRefusal: (error) => this.#isRefusal(error),
          });
        await (key && attributes.length > 0 ? this.#rows.inTurn(key, unit.transaction, send) : send());
        return written && this.#result(call, written, unit.transaction);
      });
      await save.succeeded();
      return row;
    } catch (error) {
      await save.failed();
      if (!joined) await journal.settle("rolled-back");
      rememberFailure(error, (name) => this.set.anyAttacher(record, name).cachedJson);
      throw error;
    }
  }

  #assign({ record, options }: Call<H>, files: RowValues): void {
    this.#giveContext(record, options);
    if (options.copyFilesFrom) this.set.copy(this.records.recordOf(options.copyFilesFrom), record);
    for (const { name, properties } of this.set.all) {
      const link = this.set[OWNER].link(record, name);
      for (const property of properties) if (property in files) assignProperty(link, property, files[property]);
    }
  }

  // The row is locked and it is this call's turn, so the library's statement needs no condition on its columns.
  async #write(
    { record, own, statements }: Call<H>,
    key: RowKey | null,
    files: RowValues,
    transaction: OpenTransaction<H>,
  ): Promise<object | undefined> {
    const escaped = await this.#rows.escaped(files, transaction);
    const values = { ...own, ...this.records.forStatement({ ...files, ...escaped }) };
    const row = await transaction.run((handle) => {
      if (!key) return statements.insert(values, handle);
      const isUpdate = statements.updatesWithNothing || Object.keys(values).length > 0;
      return isUpdate ? statements.update(key, values, handle) : statements.find(key, handle);
    });
    if (row) this.records.written(record, row);
    return row;
  }

  async #result({ record, statements }: Call<H>, written: object, transaction: OpenTransaction<H>): Promise<object> {
    const hasKey = Object.keys(this.#keyIn(record)).length > 0;
    const found = hasKey && !this.#table.returnsRows ? await this.#find(record, transaction, statements) : undefined;
    if (found) this.records.written(record, found);
    this.records.handOver(record, found ?? written);
    return found ?? written;
  }

  #giveContext(record: object, { context }: WriteOptions<H>): void {
    for (const { name } of context ? this.set.all : [])
      Object.assign(this.set[OWNER].link(record, name).state.context, context);
  }

  /** The record of a row whose attacher has changes, which its next write saves too. */
  #waiting(row: object): object | undefined {
    const record = this.records.recordOf(row);
    return this.set.changed(record).length > 0 ? record : this.#manual(row);
  }

  /** With `hooks: false`, a row's record has to remember what its writes have left undone. */
  #manual(row: object): object | undefined {
    const record = this.records.recordOf(row);
    return record !== row && this.set.all.some(({ options }) => options.hooks === false) ? record : undefined;
  }

  #keyIn(where: object): RowKey {
    return refuseRounded(this.#table.model, this.records.keyOf(where) ?? {});
  }

  #join(given: H | undefined): OpenTransaction<H> | undefined {
    const open = this.#driver.join(given ?? undefined);
    open?.join();
    return open;
  }

  #inTransaction<Result>(
    joined: OpenTransaction<H> | undefined,
    journal: Journal,
    work: (unit: InTransaction<H>) => Promise<Result>,
  ): Promise<Result> {
    const inside = (transaction: OpenTransaction<H>): Promise<Result> =>
      work({ journal: transaction.journal, transaction });
    return joined ? inside(joined) : this.#driver.transaction(journal, inside);
  }

  #isRefusal(error: unknown): boolean {
    if (error instanceof HoldfastError && error.code === "transaction_ended") return true;
    return this.#table.isRefusal?.(error) ?? isDatabaseRefusal(error);
  }
}

function unitOf<H>(open: OpenTransaction<H> | undefined): Unit | undefined {
  return open && { journal: open.journal, transaction: open };
}
