import type { RowKey } from "@holdfast/core";
import type { TableStatements, TableWrites, WriteOptions } from "@holdfast/core/adapter";
import type { Guard } from "./guard.js";
import { type Client, type Delegate, inTransactionOf, type Model, type Values } from "./internals.js";
import { nothingOf } from "./table.js";
import { whenAwaited } from "./when-awaited.js";

type Options = Omit<WriteOptions, "transaction">;

export interface Attached {
  readonly writes: TableWrites<Client>;
  readonly model: Model;
  readonly key: readonly string[];
  readonly guard: Guard;
}

/** What the extension adds to one model. */
export function modelMethods(attached: Attached): object {
  const { writes } = attached;
  const call = (
    write: (
      args: Values,
      options: WriteOptions<Client>,
      statements: TableStatements<Client>,
    ) => Promise<object | undefined>,
  ) =>
    function (this: Delegate, args: Values, options: Options = {}): Promise<unknown> {
      return whenAwaited(async () => {
        const row = await write(args, { ...options, transaction: this.$parent }, statementsOf(attached, this, args));
        return withoutUnasked(attached.key, args, row as Values);
      });
    };
  return {
    createWithFiles: call(({ data }, ...rest) => writes.insert(data as object, ...rest)),
    updateWithFiles: call(({ where, data }, ...rest) => writes.update(where as object, data as object, ...rest)),
    deleteWithFiles: call(({ where }, ...rest) => writes.delete(where as object, ...rest)),
    attacherOf: (row: object, name: string) => writes.set.anyAttacher(writes.records.recordOf(row), name),
  };
}

/** The app's own call, in Holdfast's transaction. A missing row is Prisma's error, as it is for `update` and `delete`. */
function statementsOf({ model, key, guard }: Attached, delegate: Delegate, args: Values): TableStatements<Client> {
  const { where, select, omit } = args as Record<string, Values | undefined>;
  const keyFields = (value: boolean): Values => Object.fromEntries(key.map((name) => [name, value]));
  const asked = {
    ...args,
    ...(select ? { select: { ...select, ...keyFields(true) } } : { omit: { ...omit, ...keyFields(false) } }),
  };
  // The row that was found and locked, even if `where` would find another by now.
  const isRow = (row: RowKey): Values => ({ ...where, AND: [row, where?.AND ?? []].flat() });
  return {
    find: (_key, client) =>
      inTransactionOf(client, () => delegate.findUniqueOrThrow({ where, omit: nothingOf(model) })),
    insert: (data, client) => inTransactionOf(client, () => delegate.create(guard.allow({ ...asked, data }))),
    updatesWithNothing: true,
    update: (row, data, client) =>
      inTransactionOf(client, () => delegate.update(guard.allow({ ...asked, data, where: isRow(row) }))),
    delete: (row, client) =>
      inTransactionOf(client, () => delegate.delete(guard.allow({ ...asked, where: isRow(row) }))),
  };
}

function withoutUnasked(key: readonly string[], { select, omit }: Values, row: Values): Values {
  const isAsked = (name: string): boolean =>
    Boolean(select ? (select as Values)[name] : !(omit as Values | undefined)?.[name]);
  for (const name of key) if (!isAsked(name)) delete row[name];
  return row;
}
