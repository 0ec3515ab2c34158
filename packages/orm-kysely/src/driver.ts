import { ConfigurationError } from "@holdfast/core";
import {
  type Begin,
  CallbackTransactions,
  type Journal,
  type OpenTransaction,
  renderSql,
  type Sql,
  type SqlDriver,
} from "@holdfast/core/adapter";
import {
  type AccessMode,
  CompiledQuery,
  type IdentifierNode,
  type IsolationLevel,
  type KyselyPlugin,
  type OperationNode,
  type QueryResult,
  type RawNode,
} from "kysely";
import { dialectOf, type Handle, type Values } from "./names.js";

export interface TransactionOptions {
  readonly isolationLevel?: IsolationLevel | undefined;
  readonly accessMode?: AccessMode | undefined;
}

/** Raw statements and transactions on a Kysely database. Its own handles lack the guard, and the app's have it. */
export class KyselyDriver implements SqlDriver<Handle> {
  readonly dialect: string;
  readonly #database: Handle;
  readonly #transactions = new CallbackTransactions<Handle>(this);

  constructor(database: Handle) {
    this.dialect = dialectOf(database);
    this.#database = database;
  }

  async select(sql: Sql, handle: Handle): Promise<readonly Values[]> {
    return (await this.#query(sql, handle)).rows;
  }

  async execute(sql: Sql, handle: Handle): Promise<number> {
    return Number((await this.#query(sql, handle)).numAffectedRows ?? 0);
  }

  outside<Result>(work: (handle: Handle) => Promise<Result>): Promise<Result> {
    return work(this.#database);
  }

  transaction<Result>(journal: Journal, work: (open: OpenTransaction<Handle>) => Promise<Result>): Promise<Result> {
    return this.#transactions.run(this.#begin({}), work, journal);
  }

  join(given: Handle | undefined): OpenTransaction<Handle> | undefined {
    if (given === undefined || given.isTransaction === false) return undefined;
    return this.#transactions.find(given, "Open it with attachments(db).transaction(), in place of db.transaction().");
  }

  /** A transaction of the app's. */
  run<Result>(
    work: (transaction: Handle) => Promise<Result>,
    guard: KyselyPlugin,
    options: TransactionOptions,
  ): Promise<Result> {
    return this.#transactions.run(this.#begin(options), (open, handle) => {
      const given = handle.withPlugin(guard).withPlugin(observer(open.journal));
      this.#transactions.register(given, open);
      return work(given);
    });
  }

  #begin({ isolationLevel, accessMode }: TransactionOptions): Begin<Handle> {
    return async (callback) => {
      let builder = this.#database.transaction();
      if (isolationLevel) builder = builder.setIsolationLevel(isolationLevel);
      if (accessMode) builder = builder.setAccessMode(accessMode);
      let hasBegun = false;
      try {
        return await builder.execute((handle) => {
          hasBegun = true;
          return callback(handle);
        });
      } catch (cause) {
        // Kysely does not show its driver, so only the driver's own error can tell.
        if (hasBegun || !/not (?:\w+ )?(?:support|implement)|n't support|unsupported/i.test(String(cause))) throw cause;
        const message =
          "This Kysely dialect has no interactive transactions, which Holdfast needs. Use one with a pool of connections.";
        throw new ConfigurationError(message, { cause });
      }
    };
  }

  #query(sql: Sql, handle: Handle): Promise<QueryResult<Values>> {
    return handle.withoutPlugins().executeQuery<Values>(CompiledQuery.raw(...renderSql(sql, this.dialect)));
  }
}

/** Shows the journal each raw statement that succeeds, since a savepoint can only be one. */
function observer(journal: Journal): KyselyPlugin {
  const texts = new WeakMap<object, string>();
  return {
    transformQuery({ node, queryId }) {
      if (node.kind === "RawNode") texts.set(queryId, textOf(node));
      return node;
    },
    async transformResult({ result, queryId }) {
      const text = texts.get(queryId);
      if (text !== undefined) journal.observe(text);
      return result;
    },
  };
}

function textOf(node: OperationNode | undefined): string {
  if (node?.kind === "IdentifierNode") return (node as IdentifierNode).name;
  if (node?.kind !== "RawNode") return "";
  const { sqlFragments, parameters } = node as RawNode;
  return sqlFragments.map((fragment, index) => fragment + textOf(parameters[index])).join("");
}
