import { ConfigurationError, HoldfastError } from "@holdfast/core";
import {
  type Begin,
  CallbackTransactions,
  type Journal,
  type OpenTransaction,
  renderSql,
  type Sql,
  type SqlDriver,
  shared,
} from "@holdfast/core/adapter";
import { bare, type Call, type Client, inTransactionOf, type Scope, scopeOf, type Values } from "./internals.js";
import { NO_TIMEOUT, TimeLimit } from "./time-limit.js";

const DIALECTS: Readonly<Record<string, string>> = {
  postgresql: "postgres",
  postgres: "postgres",
  mysql: "mysql",
  sqlite: "sqlite",
};

// No upload happens inside these, but they may wait for a connection or a row's lock. Prisma's own limits are 2 and 5 s.
const PATIENT = { maxWait: 30_000, timeout: 60_000 };

/** Transactions on a Prisma client, and raw statements without the app's extensions, which may hide rows or use a replica. */
export class PrismaDriver implements SqlDriver<Client> {
  readonly dialect: string;
  readonly #client: Client;
  readonly #extended: () => Client;
  readonly #limits = new WeakMap<Client, TimeLimit>();
  readonly #transactions = new CallbackTransactions<Client>(this, (error, client) => {
    if (this.#limits.get(client)?.mayBeOpen) return "unknown";
    return hasExpired(error) ? "rolled-back" : undefined;
  });
  /** Those that are open, by their scopes' ids. An outermost one is there by its transaction's id too. */
  readonly #open = shared("orm-prisma.transactions", () => new Map<string, OpenTransaction<Client>>());
  readonly #sharesConnection: boolean;

  /** `extended` gives `client` with the attachments. */
  constructor(client: Client, extended: () => Client) {
    const { adapter } = client._engineConfig;
    const dialect = DIALECTS[client._activeProvider];
    if (!dialect) {
      throw new ConfigurationError(
        `Holdfast does not support "${client._activeProvider}". It runs on PostgreSQL, MySQL, MariaDB and SQLite.`,
      );
    }
    if (adapter?.adapterName === "@prisma/adapter-d1" || /http/i.test(String(adapter?.constructor.name))) {
      throw new ConfigurationError(
        `Holdfast needs interactive transactions, which ${adapter?.adapterName} lacks over HTTP. ` +
          "Use an adapter that keeps a connection, such as PrismaPg, PrismaNeon or PrismaLibSql.",
      );
    }
    this.dialect = dialect;
    this.#client = client;
    this.#extended = extended;
    this.#sharesConnection = dialect === "sqlite" && adapter?.adapterName !== "@prisma/adapter-libsql";
  }

  async select(sql: Sql, client: Client): Promise<readonly Values[]> {
    const [text, values] = renderSql(sql, this.dialect);
    return inTransactionOf(client, () => bare(this.#client).$queryRawUnsafe(text, ...values));
  }

  async execute(sql: Sql, client: Client): Promise<number> {
    const [text, values] = renderSql(sql, this.dialect);
    return inTransactionOf(client, () => bare(this.#client).$executeRawUnsafe(text, ...values));
  }

  outside<Result>(work: (client: Client) => Promise<Result>): Promise<Result> {
    const client = bare(this.#client);
    // On better-sqlite3 a statement becomes part of whatever transaction is open. Another transaction waits its turn.
    return this.#sharesConnection ? client.$transaction(work, PATIENT) : work(client);
  }

  transaction<Result>(journal: Journal, work: (open: OpenTransaction<Client>) => Promise<Result>): Promise<Result> {
    return this.#transactions.run(this.#begin(this.#extended(), PATIENT), work, journal);
  }

  join(given: Client | undefined): OpenTransaction<Client> | undefined {
    const scope = given && scopeOf(given);
    const open = scope && this.#open.get(scope.scopeId);
    if (open || !scope) return open;
    throw new HoldfastError(
      "transaction_ended",
      "This transaction has ended, or is that of a client without the attachments, so nothing was written. Await each write inside $transaction().",
    );
  }

  /** The app's `$transaction`, on a client or inside another. */
  async run<Result>(
    from: Client,
    work: (client: Client) => Promise<Result>,
    options: object | undefined,
  ): Promise<Result> {
    const begin = this.#begin(from, options);
    const parent = this.join(from);
    const watched = async (open: OpenTransaction<Client>, client: Client): Promise<Result> => {
      const { scopeId, txId } = scopeOf(client) as Scope;
      const ids = parent ? [scopeId] : [scopeId, txId];
      for (const id of ids) this.#open.set(id, open);
      try {
        return await work(client);
      } finally {
        for (const id of ids) this.#open.delete(id);
      }
    };
    return parent ? this.#transactions.nest(parent, begin, watched) : this.#transactions.run(begin, watched);
  }

  /** For the app's raw statements, any of which may be about a savepoint. */
  async observe({ args, query, __internalParams: { transaction } }: Call): Promise<unknown> {
    const result = await query(args);
    const text = Array.isArray(args) ? args[0] : args.sql;
    if (typeof text === "string") this.#open.get(transaction?.id ?? "")?.journal.observe(text);
    return result;
  }

  #begin(from: Client, options: { readonly timeout?: number } | undefined): Begin<Client> {
    const { $transaction, _engine: engine, _engineConfig: config } = this.#client;
    const timeout = options?.timeout ?? config.transactionOptions.timeout;
    // A savepoint has no limit of its own, and Accelerate keeps the time on its server.
    if (scopeOf(from) || !config.adapter) return (callback) => $transaction.call(from, callback, options) as never;
    return (callback) => {
      let limit: TimeLimit | undefined;
      const limited = (client: Client): Promise<unknown> => {
        limit = new TimeLimit(engine, (scopeOf(client) as Scope).txId, timeout);
        this.#limits.set(client, limit);
        return callback(client);
      };
      const ended = $transaction.call(from, limited, { ...options, timeout: timeout && NO_TIMEOUT });
      return ended.finally(() => limit?.clear()) as never;
    };
  }
}

/** A transaction is rolled back when its time is up, and then Prisma sends no COMMIT. */
function hasExpired(error: unknown): boolean {
  const { code, message } = (error ?? {}) as { code?: string; message?: string };
  return code === "P2028" && /commit cannot be executed on an expired transaction/.test(String(message));
}
