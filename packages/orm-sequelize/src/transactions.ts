import { isDatabaseRefusal, Journal, type Outcome, type Unit, wrapMethod } from "@holdfast/core";
import { ConnectionError, DatabaseError, type Transaction } from "sequelize";
import { parentOf, takeAfterCommitHooks } from "./internals.js";

const journals = new WeakMap<Transaction, Journal>();

export function unitOf(transaction: Transaction): Unit<Transaction> {
  return { transaction, journal: journalOf(transaction) };
}

/** Runs a call in its transaction's unit, or outside one in a unit of its own that settles as the call ends. */
export async function inUnit<T>(
  transaction: Transaction | undefined,
  work: (unit: Unit<Transaction>) => Promise<T>,
): Promise<T> {
  if (transaction) return work(unitOf(transaction));
  const journal = new Journal();
  let outcome: Outcome = "committed";
  try {
    return await work({ journal });
  } catch (error) {
    // Any other error came from a hook or a check, while no statement was under way.
    const isLost = (error instanceof DatabaseError || error instanceof ConnectionError) && !isDatabaseRefusal(error);
    outcome = isLost ? "unknown" : "ended";
    throw error;
  } finally {
    await journal.settle(outcome);
  }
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
function watchRoot(root: Transaction): Journal {
  const journal = new Journal();
  let isCommitting = false;
  wrapMethod(root, "commit", async (_root, commit: () => Promise<void>) => {
    const hooks = takeAfterCommitHooks(root);
    let outcome: Outcome = "ended";
    isCommitting = true;
    try {
      await commit();
    } catch (error) {
      outcome = isDatabaseRefusal(error) ? "rolled-back" : "unknown";
      throw error;
    } finally {
      await journal.settle(outcome);
      for (const hook of hooks) await hook.call(root, root);
    }
  });
  wrapMethod(root, "rollback", async (_root, rollback: () => Promise<void>) => {
    try {
      await rollback();
    } finally {
      if (!isCommitting) await journal.settle("rolled-back");
    }
  });
  return journal;
}

function watchSavepoint(savepoint: Transaction, journal: Journal): Journal {
  const undo = journal.savepoint();
  wrapMethod(savepoint, "rollback", async (_savepoint, rollback: () => Promise<void>) => {
    await rollback();
    undo();
  });
  return journal;
}
