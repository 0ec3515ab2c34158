import {
  isDatabaseRefusal,
  Journal,
  type Outcome,
  outcomeOfFailedRollback,
  shared,
  type Unit,
  wrapMethod,
  wrapOnce,
} from "@holdfast/core/adapter";
import { type EntityManager, EventType } from "@mikro-orm/core";

/** A transaction, as an EntityManager that is in it has it. */
export type InTransaction = Pick<EntityManager, "getTransactionContext">;

/** A savepoint, or a transaction that has one or has had an attachment written in it. */
interface Watched {
  readonly journal: Journal;
  /** Those that have written in the outermost transaction. */
  readonly managers: Set<EntityManager>;
  /** Present on a savepoint. */
  readonly undo?: () => void;
}

/** MikroORM tells this of a COMMIT or a ROLLBACK just before it is sent, and again as soon as it is answered. */
interface Broadcaster {
  dispatchEvent(event: EventType, context: object): Promise<void>;
}

type End = (context: object, broadcaster?: Broadcaster, ...rest: unknown[]) => Promise<void>;
type Execute = [sql: unknown, parameters?: unknown, method?: unknown, context?: object, ...rest: unknown[]];

const parents = shared("orm-mikro.parents", () => new WeakMap<object, object>());
const watched = shared("orm-mikro.watched", () => new WeakMap<object, Watched>());
/** For each transaction whose COMMIT or ROLLBACK has been sent. */
const outcomes = shared("orm-mikro.outcomes", () => new WeakMap<object, Outcome>());
const ended = shared("orm-mikro.ended", () => new WeakSet<object>());

/** The unit of the transaction that a manager is in. It stays that transaction's, even when the manager moves on. */
export function unitOf(
  em: EntityManager,
  context: object | undefined = em.getTransactionContext(),
): Unit<InTransaction> | undefined {
  if (!context || ended.has(context)) return undefined;
  const { journal, managers } = watch(context);
  managers.add(em);
  return { transaction: inside(context), journal };
}

/** Runs a statement that is in no transaction in one of its own, unless the app has turned MikroORM's own off. */
export function alone<Result>(em: EntityManager, write: (context?: object) => Promise<Result>): Promise<Result> {
  if (!em.config.get("implicitTransactions") || em.config.get("disableTransactions")) return write();
  return em.getConnection("write").transactional(write);
}

/** Events would not do: version 6 has none for savepoints, and none carries the error of a COMMIT that failed. */
export function watchTransactions(em: EntityManager): void {
  const connection = em.getConnection("write");
  wrapOnce(connection, "orm-mikro.connection", () => wrapConnection(connection));
}

function wrapConnection(connection: object): void {
  wrapMethod(
    connection,
    "begin",
    async (_self, begin: (options?: { ctx?: object }) => Promise<object>, options?: { ctx?: object }) => {
      const context = await begin(options);
      if (options?.ctx) {
        parents.set(context, options.ctx);
        // The outer manager can write while the savepoint is open, and that is undone with it.
        watch(context);
      }
      return context;
    },
  );
  wrapMethod(connection, "execute", (_self, execute: (...all: Execute) => Promise<unknown>, ...all: Execute) => {
    const [sql, , , context] = all;
    const journal = typeof sql === "string" && context ? watched.get(context)?.journal : undefined;
    if (!journal) return execute(...all);
    return execute(...all).then((result) => {
      journal.observe(sql as string);
      return result;
    });
  });
  wrapMethod(connection, "commit", commit);
  wrapMethod(connection, "rollback", rollback);
}

// The app's subscribers run inside this call, and what they throw says nothing about the COMMIT.
async function commit(
  _connection: unknown,
  original: End,
  context: object,
  app?: Broadcaster,
  ...rest: unknown[]
): Promise<void> {
  if (parents.has(context)) return original(context, app, ...rest).then(() => void ended.add(context));
  const dispatchEvent: Broadcaster["dispatchEvent"] = async (event) => {
    if (event === EventType.afterTransactionCommit) outcomes.set(context, "committed");
    await app?.dispatchEvent(event, context);
    if (event !== EventType.beforeTransactionCommit) return;
    await watched.get(context)?.journal.readLast(inside(context));
    outcomes.set(context, "unknown");
  };
  try {
    await original(context, { dispatchEvent }, ...rest);
  } catch (error) {
    if (outcomes.get(context) === "unknown" && isDatabaseRefusal(error)) outcomes.set(context, "rolled-back");
    throw error;
  } finally {
    // After a refusal the connection is still taken, and the rollback that follows frees it.
    const outcome = outcomes.get(context);
    if (outcome === "committed" || outcome === "unknown") await settle(context, outcome);
  }
}

async function rollback(
  _connection: unknown,
  original: End,
  context: object,
  app?: Broadcaster,
  ...rest: unknown[]
): Promise<void> {
  if (parents.has(context)) {
    return original(context, app, ...rest).finally(() => {
      ended.add(context);
      watched.get(context)?.undo?.();
    });
  }
  let isAnswered = false;
  const dispatchEvent: Broadcaster["dispatchEvent"] = async (event) => {
    isAnswered = event === EventType.afterTransactionRollback;
    await app?.dispatchEvent(event, context);
    if (!outcomes.has(context)) outcomes.set(context, "rolled-back");
  };
  try {
    await original(context, { dispatchEvent }, ...rest);
  } catch (error) {
    if (!isAnswered && outcomes.get(context) === "rolled-back") outcomes.set(context, outcomeOfFailedRollback(error));
    throw error;
  } finally {
    const outcome = outcomes.get(context);
    if (outcome) await settle(context, outcome);
  }
}

async function settle(context: object, outcome: Outcome): Promise<void> {
  const transaction = watched.get(context);
  ended.add(context);
  // MikroORM does this a moment later, which is too late for a slot or a callback that loads something. After a
  // failed COMMIT it needs the context for its rollback.
  for (const em of outcome === "unknown" ? [] : (transaction?.managers ?? [])) {
    if (ended.has(em.getTransactionContext() ?? em)) em.resetTransactionContext();
  }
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

export function inside(context: object): InTransaction {
  return { getTransactionContext: () => context as never };
}
