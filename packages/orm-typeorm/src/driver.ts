import { ConfigurationError, HoldfastError } from "@holdfast/core";
import {
  type Gate,
  type Journal,
  type OpenTransaction,
  renderSql,
  type Sql,
  type SqlDriver,
} from "@holdfast/core/adapter";
import type { DataSource, EntityManager, QueryResult, QueryRunner } from "typeorm";
import { separateRunner } from "./internals.js";
import { settlements, transactionOf } from "./runners.js";
import { gateOf } from "./sqlite-turns.js";

export type IsolationLevel = Parameters<QueryRunner["startTransaction"]>[0];

const DIALECTS: Readonly<Record<string, string>> = {
  postgres: "postgres",
  mysql: "mysql",
  mariadb: "mysql",
  "better-sqlite3": "sqlite",
};

/** Raw statements and transactions on a TypeORM data source. */
export class TypeormDriver implements SqlDriver<EntityManager> {
  readonly dialect: string;
  readonly #dataSource: DataSource;
  readonly #gate: Gate | undefined;

  constructor(dataSource: DataSource) {
    if (typeof dataSource?.createQueryRunner !== "function")
      throw new ConfigurationError("attachments() needs a TypeORM DataSource.");
    const { type } = dataSource.options;
    const dialect = DIALECTS[type];
    if (!dialect) {
      throw new ConfigurationError(
        `Holdfast has no transactions that it can rely on with TypeORM's "${type}" driver. Use ${Object.keys(DIALECTS).join(", ")}.`,
      );
    }
    this.dialect = dialect;
    this.#dataSource = dataSource;
    this.#gate = dialect === "sqlite" ? gateOf(dataSource) : undefined;
  }

  async select(sql: Sql, manager: EntityManager): Promise<readonly Record<string, unknown>[]> {
    return (await this.#query(sql, manager)).records;
  }

  async execute(sql: Sql, manager: EntityManager): Promise<number> {
    return (await this.#query(sql, manager)).affected ?? 0;
  }

  /** On a runner of its own, which no ambient transaction has. */
  async outside<Result>(work: (manager: EntityManager) => Promise<Result>): Promise<Result> {
    const runner = this.#gate ? separateRunner(this.#dataSource) : this.#dataSource.createQueryRunner("master");
    try {
      return await (this.#gate ? this.#gate.pass(() => work(runner.manager)) : work(runner.manager));
    } finally {
      await runner.release();
      await settlements(runner);
    }
  }

  transaction<Result>(
    journal: Journal,
    work: (open: OpenTransaction<EntityManager>) => Promise<Result>,
  ): Promise<Result> {
    return this.run((manager) => work(transactionOf(manager.queryRunner as QueryRunner, this, journal)), undefined);
  }

  join(given: EntityManager | undefined): OpenTransaction<EntityManager> | undefined {
    // With typeorm-transactional, the data source's own manager is that of the ambient transaction.
    const runner = (given ?? this.#dataSource.manager).queryRunner;
    if (runner?.isTransactionActive && !runner.isReleased) return transactionOf(runner, this);
    if (!runner || !given) return undefined;
    throw new HoldfastError(
      "transaction_ended",
      "This manager is in no transaction, so nothing was written. Await each write inside one.",
    );
  }

  /** A transaction of the app's. */
  run<Result>(work: (manager: EntityManager) => Promise<Result>, isolation: IsolationLevel): Promise<Result> {
    return this.outside((manager) => (isolation ? manager.transaction(isolation, work) : manager.transaction(work)));
  }

  #query(sql: Sql, manager: EntityManager): Promise<QueryResult> {
    return (manager.queryRunner as QueryRunner).query(...renderSql(sql, this.dialect), true);
  }
}
