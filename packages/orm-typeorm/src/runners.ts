import { type Journal, OpenTransaction, type SqlDriver, shared, wrapMethod, wrapOnce } from "@holdfast/core/adapter";
import type { EntityManager, QueryRunner } from "typeorm";

type Query = [sql: string, ...rest: unknown[]];
type Reader = Pick<SqlDriver<EntityManager>, "dialect" | "select">;

interface Watched {
  /** Present while the runner's transaction is one that Holdfast takes part in. */
  open?: OpenTransaction<EntityManager> | undefined;
  /** The settlements of its transactions that nobody has waited for yet. */
  readonly settling: Promise<void>[];
}

const runners = shared("orm-typeorm.runners", () => new WeakMap<QueryRunner, Watched>());

/**
 * The transaction that a runner is in. TypeORM's events would not do: they come for savepoints too, and not for a lost
 * connection, and a subscriber's error looks like the COMMIT's. So this goes by the statements themselves.
 */
export function transactionOf(runner: QueryRunner, driver: Reader, journal?: Journal): OpenTransaction<EntityManager> {
  const watched = runners.get(runner) ?? { settling: [] };
  runners.set(runner, watched);
  wrapOnce(runner, "orm-typeorm.runner", () => watch(runner, watched, driver));
  watched.open ??= new OpenTransaction(runner.manager, journal);
  return watched.open;
}

/** Waits for the files of the runner's ended transactions. It must no longer keep a connection from that work. */
export async function settlements(runner: QueryRunner): Promise<void> {
  await Promise.all(runners.get(runner)?.settling.splice(0) ?? []);
}

function watch(runner: QueryRunner, watched: Watched, driver: Reader): void {
  const end = (open: OpenTransaction<EntityManager>, outcome?: "unknown"): void => {
    watched.open = undefined;
    watched.settling.push(open.settle(outcome));
  };

  wrapMethod(runner, "query", async (_self, query: (...all: Query) => Promise<unknown>, ...all: Query) => {
    const [sql] = all;
    const { open } = watched;
    if (!open) return query(...all);
    if (/^\s*rollback\s*;?\s*$/i.test(sql)) {
      await open.close();
      return query(...all)
        .catch((error: unknown) => {
          // TypeORM releases a runner by itself when its connection is lost.
          if (!runner.isReleased) open.rollbackFailed(error);
          throw error;
        })
        .finally(() => end(open));
    }
    if (!/^\s*commit\b/i.test(sql)) {
      const result = await query(...all);
      open.journal.observe(sql);
      return result;
    }
    await open.beforeCommit(driver);
    // After a failure SQLite's transaction is still open, so it ends with the ROLLBACK that follows.
    const result = await query(...all).catch((error: { query?: string }) => {
      if (error?.query === sql) open.failed(error);
      throw error;
    });
    open.committed();
    end(open);
    return result;
  });

  if (driver.dialect === "sqlite") return;
  wrapMethod(runner, "release", async (_self, release: () => Promise<void>) => {
    const { open } = watched;
    await open?.close();
    try {
      await release();
    } finally {
      // The connection goes back to its pool with the transaction open, and its next user may commit that.
      if (open && watched.open === open) end(open, "unknown");
      await settlements(runner);
    }
  });
}
