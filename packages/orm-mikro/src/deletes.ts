import { AsyncLocalStorage } from "node:async_hooks";
import { type RecordDestroy, runDelete, shared, type Unit, wrapMethod, wrapOnce } from "@holdfast/core/adapter";
import type { EntityManager } from "@mikro-orm/core";
import type { Entity } from "./internals.js";
import { findAttachments } from "./registry.js";
import type { InTransaction } from "./transactions.js";

const tally = shared("orm-mikro.tally", () => new AsyncLocalStorage<{ deleted: number }>());

/** Runs a DELETE that is meant for the rows of `entities`, and resolves to its count. */
export async function deleteRows(
  entities: readonly Entity[],
  unit: Unit<InTransaction>,
  isByKey: boolean,
  run: () => Promise<number>,
): Promise<number> {
  const destroys: RecordDestroy[] = [];
  for (const set of new Set(entities.map((entity) => findAttachments(entity.constructor)))) {
    const own = entities.filter((entity) => findAttachments(entity.constructor) === set);
    if (set) destroys.push(await set.beginDestroy(own, unit));
  }
  return runDelete(destroys, { run, expected: entities.length, isByKey });
}

/** A flush throws away the count of its DELETE, so this takes it from the driver. */
export async function countDeleted(em: EntityManager, run: () => Promise<void>): Promise<number> {
  const driver = em.getDriver();
  wrapOnce(driver, "orm-mikro.driver", () => {
    type Delete = (...parameters: unknown[]) => Promise<{ affectedRows: number }>;
    wrapMethod(driver, "nativeDelete", async (_self, nativeDelete: Delete, ...parameters: unknown[]) => {
      const own = tally.getStore();
      const result = await nativeDelete(...parameters);
      if (own) own.deleted += result.affectedRows;
      return result;
    });
  });
  const own = { deleted: 0 };
  await tally.run(own, run);
  return own.deleted;
}
