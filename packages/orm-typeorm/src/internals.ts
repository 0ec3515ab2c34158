// TypeORM has no public way to do any of these. Everything that touches its internals is in this file.
import { wrapMethod } from "@holdfast/core/adapter";
import { DataSource, type QueryRunner } from "typeorm";

/** Runs `after` when any data source has read its entities, before it compares them with the database. */
export function afterMetadata(after: (dataSource: DataSource) => void): void {
  wrapMethod(DataSource.prototype, "buildMetadatas", async (dataSource: DataSource, build: () => Promise<void>) => {
    await build();
    after(dataSource);
  });
}

/** On SQLite a data source has one runner, which all share. This is a second, on the same connection. */
export function separateRunner(dataSource: DataSource): QueryRunner {
  const runner: QueryRunner = Reflect.construct(dataSource.driver.createQueryRunner("master").constructor, [
    dataSource.driver,
  ]);
  return Object.assign(runner, { manager: dataSource.createEntityManager(runner) });
}

/** How many transactions and savepoints a runner has open. */
export function depthOf(runner: QueryRunner): number {
  return (runner as unknown as { transactionDepth: number }).transactionDepth;
}
