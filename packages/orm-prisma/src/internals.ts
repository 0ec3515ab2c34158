// Prisma has no public way to do any of these. Everything that touches its internals is in this file.
import { ConfigurationError } from "@holdfast/core";

export type Values = Record<string, unknown>;

interface Field {
  readonly name: string;
  /** `object` for a relation. */
  readonly kind: string;
  readonly type: string;
  readonly dbName?: string | null;
}

export interface Model {
  readonly dbName?: string | null;
  readonly fields: readonly Field[];
}

/** A client or a transaction's, with the parts that Holdfast uses. */
export interface Client {
  readonly _originalClient: { readonly _appliedParent: Client };
  readonly _activeProvider: string;
  readonly _runtimeDataModel: { readonly models: Readonly<Record<string, Model>> };
  readonly _engineConfig: {
    readonly adapter?: { readonly adapterName?: string; readonly options?: { readonly schema?: string } };
    readonly transactionOptions: { readonly timeout: number };
  };
  readonly _engine: Engine;
  readonly _extensions: { isEmpty(): boolean };
  readonly _globalOmit?: Readonly<Record<string, Values>>;
  _createPrismaPromise(callback: (transaction: unknown) => Promise<unknown>): Promise<unknown>;
  $extends(extension: object): Client;
  $transaction<Result>(this: Client, work: (client: Client) => Promise<Result>, options?: object): Promise<Result>;
  $queryRawUnsafe(sql: string, ...values: unknown[]): Promise<Values[]>;
  $executeRawUnsafe(sql: string, ...values: unknown[]): Promise<number>;
}

/** What runs the queries of a client and of all its extended clients. */
export interface Engine {
  transaction(action: "rollback", headers: object, transaction: { readonly id: string }): Promise<void>;
}

/** The arguments of an engine's `request`, `requestBatch` or `transaction`. */
export type EngineCall = [
  queryOrAction: unknown,
  options?: { interactiveTransaction?: { id: string }; transaction?: { options?: { id?: string } } },
  transaction?: { id?: string; newTxId?: string },
];

export function transactionIdOf([, options, transaction]: EngineCall): string | undefined {
  const ofQuery = options?.interactiveTransaction ?? options?.transaction?.options;
  return ofQuery?.id ?? transaction?.id ?? transaction?.newTxId;
}

/** A model of a client, such as `db.photo`. */
export type Delegate = Record<
  "findFirst" | "findUniqueOrThrow" | "create" | "update" | "delete" | "deleteMany",
  (args: Values) => Promise<Values>
> & {
  /** The client one extension down, in the same transaction. */
  readonly $parent: Client;
};

/** What a query extension is called with. */
export interface Call {
  readonly model?: string;
  readonly args: Values;
  readonly __internalParams: { args?: Values; transaction?: { readonly kind: string; readonly id?: string } };
  query(args: Values): Promise<unknown>;
}

export interface Scope {
  readonly txId: string;
  /** Each savepoint has its own, and so has the transaction. */
  readonly scopeId: string;
}

/** The transaction that a client is in. Undefined outside any. */
export function scopeOf(client: object): Scope | undefined {
  return Reflect.get(client, Symbol.for("prisma.client.transaction.scope_context"));
}

export function isUnextended(client: Client): boolean {
  return client._extensions.isEmpty();
}

/** After a query has run, keeps Prisma from adding these computed fields to its own rows. */
export function skipComputed({ __internalParams: parameters }: Call, names: readonly string[]): void {
  const omit = { ...(parameters.args?.omit as Values), ...Object.fromEntries(names.map((name) => [name, true])) };
  parameters.args = { ...parameters.args, omit };
}

/** The client without any extension. */
export function bare(client: Client): Client {
  return client._originalClient._appliedParent;
}

/**
 * Runs a query of any client in the transaction of another. A model's method cannot reach the client that it was called
 * on, whose later extensions, such as a tenant's filter, have to apply all the same.
 */
export async function inTransactionOf<Result>(client: Client, query: () => Promise<Result>): Promise<Result> {
  if (!scopeOf(client)) return query();
  const transaction = await client._createPrismaPromise(async (found) => found);
  return (query() as unknown as { requestTransaction(transaction: unknown): Promise<Result> }).requestTransaction(
    transaction,
  );
}

/** An extension can move a query into a batch of its own, where no rollback of ours would undo it. This refuses that. */
export function pinTransaction({ __internalParams: parameters }: Call): void {
  const own = parameters.transaction;
  const assertIsOwn = (transaction: typeof own): void => {
    if (transaction?.kind === "itx" && transaction.id === own?.id) return;
    throw new ConfigurationError(
      "Another Prisma extension takes each query out of its transaction, so nothing was written. " +
        "For writes with files, use a client without it, and do its work at the start of $transaction().",
    );
  };
  assertIsOwn(own);
  Object.defineProperty(parameters, "transaction", { get: () => own, set: assertIsOwn, enumerable: true });
}
