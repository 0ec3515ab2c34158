import { isDatabaseRefusal, Journal, type Outcome, type Unit, wrapMethod } from "@holdfast/core/adapter";
import type { RetryOptions, Sequelize, Transaction } from "sequelize";
import { type AnyModel, parentOf, takeAfterCommitHooks, transactionFor } from "./internals.js";
import { safeRetry } from "./retry.js";

/** An outermost transaction in which an attachment has been written. */
interface Root {
  readonly journal: Journal;
  /** Set once the COMMIT is on its way. */
  outcome?: Outcome;
}

type Commit = [transaction: Transaction, options?: { retry?: RetryOptions }];

const roots = new WeakMap<Transaction, Root>();
const journals = new WeakMap<Transaction, Journal>();

/** The unit of the given transaction or the ambient one. Undefined outside any. */
export function unitFor(model: AnyModel, given: Transaction | null | undefined): Unit<Transaction> | undefined {
  const transaction = transactionFor(model, given);
  return transaction && { transaction, journal: journalOf(transaction) };
}

/** Makes the last read, and learns the database's own answer to the COMMIT. */
export function wrapCommit(sequelize: Sequelize): void {
  wrapMethod(
    sequelize.getQueryInterface(),
    "commitTransaction",
    async (_self, commit: (...all: Commit) => Promise<unknown>, ...all: Commit) => {
      const [transaction, options] = all;
      const root = roots.get(transaction);
      if (!root) return commit(...all);
      await root.journal.readLast(transaction);
      if (!roots.has(transaction)) throw new Error("Transaction cannot be committed because it has been rolled back.");
      root.outcome = "unknown";
      // PostgreSQL and MySQL end the transaction as they refuse its COMMIT, and would answer a second one with success.
      const isBusy = (error: unknown): boolean => sequelize.getDialect() === "sqlite" && isDatabaseRefusal(error);
      try {
        const result = await commit(transaction, { ...options, retry: safeRetry(sequelize, options?.retry, isBusy) });
        const [, answer] = (result ?? []) as [unknown?, { command?: string }?];
        root.outcome = answer?.command === "ROLLBACK" ? "rolled-back" : "committed";
        return result;
      } catch (error) {
        // An `afterQuery` hook may fail with the error of a query of its own.
        if (isDatabaseRefusal(error) && /^commit\b/i.test(String((error as { sql?: string }).sql)))
          root.outcome = "rolled-back";
        throw error;
      }
    },
  );
}

function journalOf(transaction: Transaction): Journal {
  let journal = journals.get(transaction);
  if (!journal) {
    const parent = parentOf(transaction);
    journal = parent ? watchSavepoint(transaction, journalOf(parent)) : watchRoot(transaction);
    journals.set(transaction, journal);
  }
  return journal;
}

// There is no afterRollback, and afterCommit also runs when COMMIT fails, without saying so.
function watchRoot(transaction: Transaction): Journal {
  const root: Root = { journal: new Journal() };
  roots.set(transaction, root);
  wrapMethod(transaction, "commit", async (_self, commit: () => Promise<void>) => {
    const hooks = takeAfterCommitHooks(transaction);
    try {
      await commit();
    } finally {
      if (root.outcome) await root.journal.settle(root.outcome);
      for (const hook of hooks) await hook.call(transaction, transaction);
    }
  });
  wrapMethod(transaction, "rollback", async (_self, rollback: () => Promise<void>) => {
    const isFirst = root.outcome === undefined;
    if (isFirst) roots.delete(transaction);
    try {
      await rollback();
    } finally {
      if (isFirst) await root.journal.settle("rolled-back");
    }
  });
  return root.journal;
}

function watchSavepoint(savepoint: Transaction, journal: Journal): Journal {
  const undo = journal.savepoint();
  wrapMethod(savepoint, "rollback", async (_savepoint, rollback: () => Promise<void>) => {
    await rollback();
    undo();
  });
  return journal;
}
