import {
  CallbackTransactions,
  Gate,
  type Journal,
  type OpenTransaction,
  type Sql,
  type SqlDriver,
  shared,
  wrapMethod,
} from "@holdfast/core/adapter";
import { type SQL, type SQLWrapper, sql } from "drizzle-orm";
import { checkedDialect } from "./drivers.js";
import { type Handle, kindOf, type Values } from "./internals.js";

type Work<Result> = (transaction: Handle) => Result | PromiseLike<Result>;
type Raw = SQLWrapper | string;
type RawMethods = Record<"all" | "run" | "execute", (query: SQL) => Promise<unknown>>;

const gates = shared("orm-drizzle.gates", () => new WeakMap<object, Gate>());

/** Raw statements and transactions on a Drizzle database. */
export class DrizzleDriver implements SqlDriver<Handle> {
  readonly dialect: string;
  readonly #database: Handle;
  readonly #transactions = new CallbackTransactions<Handle>(this);

  constructor(database: Handle) {
    this.dialect = checkedDialect(database);
    this.#database = database;
  }

  async select(statement: Sql, handle: Handle): Promise<readonly Values[]> {
    const result = await (handle as unknown as RawMethods)[this.dialect === "sqlite" ? "all" : "execute"](
      toSql(statement),
    );
    if (this.dialect === "mysql") return (result as [Values[]])[0];
    return Array.isArray(result) ? result : (result as { rows: Values[] }).rows;
  }

  async execute(statement: Sql, handle: Handle): Promise<number> {
    return this.countOf(await (handle as unknown as RawMethods)[this.#rawMethod](toSql(statement)));
  }

  /** Each driver has its own name for a statement's count of rows. */
  countOf(result: unknown): number {
    const answer = (this.dialect === "mysql" ? (result as unknown[])[0] : result) as Values;
    return Number(answer.rowCount ?? answer.affectedRows ?? answer.rowsAffected ?? answer.count ?? 0);
  }

  outside<Result>(work: (handle: Handle) => Promise<Result>): Promise<Result> {
    return this.#inTurn(() => work(this.#database));
  }

  transaction<Result>(journal: Journal, work: (open: OpenTransaction<Handle>) => Promise<Result>): Promise<Result> {
    return this.#transactions.run(
      (callback) => this.#inTurn(() => this.#database.transaction(callback)),
      work,
      journal,
    );
  }

  join(given: Handle | undefined): OpenTransaction<Handle> | undefined {
    if (given === undefined || kindOf(given).endsWith("Database")) return undefined;
    return this.#transactions.find(given, "Open it with attachments(db).transaction(), in place of db.transaction().");
  }

  /** A transaction of the app's. */
  run<Result>(work: Work<Result>, config: unknown): Promise<Result> {
    return this.#transactions.run(
      (callback) => this.#inTurn(() => this.#database.transaction(callback, config)),
      (open, handle) => work(this.#watched(open, handle)),
    );
  }

  get #rawMethod(): keyof RawMethods {
    return this.dialect === "sqlite" ? "run" : "execute";
  }

  // libSQL refuses a second writer at once, where other databases make it wait.
  #inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    if (this.dialect !== "sqlite") return work();
    const client = this.#database.session.client ?? this.#database;
    const gate = gates.get(client) ?? new Gate();
    gates.set(client, gate);
    return gate.pass(work);
  }

  /** The app's handle, which shows Holdfast its savepoints: Drizzle's, and those in raw SQL. */
  #watched(open: OpenTransaction<Handle>, handle: Handle): Handle {
    const watched: Handle = Object.create(handle);
    this.#transactions.register(watched, open);
    watched.transaction = (work) =>
      this.#transactions.nest(
        open,
        (callback) => handle.transaction(callback),
        (inner, nested) => work(this.#watched(inner, nested)),
      );
    wrapMethod(watched, this.#rawMethod, (_self, make: (query: Raw) => object, query: Raw) =>
      afterQuery(make(query), () => {
        open.journal.observe(typeof query === "string" ? query : handle.dialect.sqlToQuery(query.getSQL()).sql);
      }),
    );
    return watched;
  }
}

function toSql(statement: Sql): SQL {
  return sql.join(statement.map((part) => (typeof part === "string" ? sql.raw(part) : sql.param(part.value))));
}

/** Runs `after` once a query has succeeded. On MySQL the query is a promise, and elsewhere it is sent when it is awaited. */
function afterQuery(query: object, after: () => void): object {
  const passing = (result: unknown): unknown => {
    after();
    return result;
  };
  if (!("execute" in query)) return (query as Promise<unknown>).then(passing);
  wrapMethod(query, "execute", (_self, send: () => Promise<unknown>) => send().then(passing));
  return query;
}
