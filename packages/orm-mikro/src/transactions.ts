import { isDatabaseRefusal, Journal, type Outcome, type Unit, wrapMethod } from "@holdfast/core";
import type { EntityManager } from "@mikro-orm/core";

/** A transaction or savepoint that has had an attachment written in it, or inside it. */
interface Watched {
  readonly journal: Journal;
  /** Those that have written in the outermost transaction. */
  readonly managers: Set<EntityManager>;
  /** Present on a savepoint. */
  readonly undo?: () => void;
  /** Present once a COMMIT has failed. */
  outcome?: Outcome;
}

type End = (context: object, ...rest: unknown[]) => Promise<void>;

const parents = new WeakMap<object, object>();
const watched = new WeakMap<object, Watched>();
const ended = new WeakSet<object>();
const connections = new WeakSet<object>();

/** The unit of the transaction that a manager is in. */
export function unitOf(em: EntityManager): Unit<EntityManager> | undefined {
  const context: object | undefined = em.getTransactionContext();
  if (!context || ended.has(context)) return undefined;
  const { journal, managers } = watch(context);
  managers.add(em);
  return { transaction: em, journal };
}

/** Runs statements in the manager's unit, or outside a transaction in one that settles as they end. */
export async function inUnit<T>(em: EntityManager, work: (unit: Unit<EntityManager>) => Promise<T>): Promise<T> {
  const unit = unitOf(em);
  if (unit) return work(unit);
  const journal = new Journal();
  let outcome: Outcome = "committed";
  try {
    return await work({ journal });
  } catch (error) {
    outcome = isDatabaseRefusal(error) ? "ended" : "unknown";
    throw error;
  } finally {
    await journal.settle(outcome);
  }
}

/** Events would not do: version 6 has none for savepoints, and none carries the error of a COMMIT that failed. */
export function watchTransactions(em: EntityManager): void {
  const connection = em.getConnection("write");
  if (connections.has(connection)) return;
  connections.add(connection);
  wrapMethod(
    connection,
    "begin",
    async (_self, begin: (options?: { ctx?: object }) => Promise<object>, options?: { ctx?: object }) => {
      const context = await begin(options);
      if (options?.ctx) parents.set(context, options.ctx);
      return context;
    },
  );
  wrapMethod(connection, "commit", commit);
  wrapMethod(connection, "rollback", rollback);
}

async function commit(_connection: unknown, original: End, context: object, ...rest: unknown[]): Promise<void> {
  try {
    await original(context, ...rest);
  } catch (error) {
    // The connection is still taken. The rollback that follows frees it.
    const transaction = watched.get(context);
    if (transaction) transaction.outcome = isDatabaseRefusal(error) ? "rolled-back" : "unknown";
    throw error;
  }
  ended.add(context);
  if (!parents.has(context)) await settle(context, "ended");
}

async function rollback(_connection: unknown, original: End, context: object, ...rest: unknown[]): Promise<void> {
  try {
    await original(context, ...rest);
  } finally {
    ended.add(context);
    const transaction = watched.get(context);
    if (transaction?.undo) transaction.undo();
    else await settle(context, transaction?.outcome ?? "rolled-back");
  }
}

async function settle(context: object, outcome: Outcome): Promise<void> {
  const transaction = watched.get(context);
  // MikroORM does this a moment later, which is too late for a slot or a callback that loads something.
  for (const em of transaction?.managers ?? [])
    if (ended.has(em.getTransactionContext() ?? em)) em.resetTransactionContext();
  await transaction?.journal.settle(outcome);
}

function watch(context: object): Watched {
  let transaction = watched.get(context);
  if (!transaction) {
    const parent = parents.get(context);
    const { journal, managers } = parent
      ? watch(parent)
      : { journal: new Journal(), managers: new Set<EntityManager>() };
    transaction = { journal, managers, ...(parent && { undo: journal.savepoint() }) };
    watched.set(context, transaction);
  }
  return transaction;
}
