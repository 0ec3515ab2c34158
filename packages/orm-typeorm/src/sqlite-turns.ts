import { Gate, shared, wrapMethod, wrapOnce } from "@holdfast/core/adapter";
import type { DataSource, QueryRunner } from "typeorm";
import { depthOf } from "./internals.js";
import { settlements } from "./runners.js";

type Call = (...parameters: unknown[]) => Promise<void>;

const gates = shared("orm-typeorm.gates", () => new WeakMap<object, Gate>());

/**
 * On SQLite all of a data source's statements share one connection, so each becomes part of whatever transaction is
 * open, and is undone with it. Holdfast's must not. So the app's transactions hold this gate, and Holdfast waits at it.
 */
export function gateOf({ driver }: DataSource): Gate {
  const gate = gates.get(driver) ?? new Gate();
  gates.set(driver, gate);
  wrapOnce(driver, "orm-typeorm.driver", () => {
    // The driver makes a new runner each time that it connects.
    wrapMethod(driver, "createQueryRunner", (_self, create: (mode: string) => QueryRunner, mode: string) => {
      const runner = create(mode);
      wrapOnce(runner, "orm-typeorm.turns", () => takeTurns(runner, gate));
      return runner;
    });
    driver.createQueryRunner("master");
  });
  return gate;
}

function takeTurns(runner: QueryRunner, gate: Gate): void {
  let entered = runner.isTransactionActive ? gate.enter() : undefined;
  const leave = async (): Promise<void> => {
    const [turn, settled] = [entered, settlements(runner)];
    entered = undefined;
    (await turn)?.();
    await settled;
  };

  wrapMethod(runner, "startTransaction", async (_self, start: Call, ...parameters: unknown[]) => {
    if (runner.isTransactionActive) return start(...parameters);
    entered = Promise.resolve(await gate.enter());
    await start(...parameters).catch(async (error: unknown) => {
      if (depthOf(runner) === 0) await leave();
      throw error;
    });
  });
  wrapMethod(runner, "commitTransaction", (_self, commit: Call) =>
    commit().finally(() => runner.isTransactionActive || leave()),
  );
  wrapMethod(runner, "rollbackTransaction", (_self, rollback: Call) => {
    const isOutermost = depthOf(runner) <= 1;
    return rollback().finally(() => isOutermost && leave());
  });
}
