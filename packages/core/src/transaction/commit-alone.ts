import { isCommitRefusal } from "../rows/outcome.js";
import type { Begin } from "./callback-transactions.js";

/**
 * Runs one statement in a transaction of its own. Without a COMMIT its success would prove nothing, since a pool can hand
 * out a connection that its last user left in mid-transaction, and libSQL stops committing after `SQLITE_BUSY`.
 */
export async function commitAlone<H, Result>(
  begin: Begin<H>,
  statement: (handle: H) => Promise<Result>,
): Promise<Result> {
  let hasRun = false;
  try {
    return await begin(async (handle) => {
      const result = await statement(handle);
      hasRun = true;
      return result;
    });
  } catch (error) {
    if (!hasRun || isCommitRefusal(error)) throw error;
    // It may be the error of the ROLLBACK that came next, and as a `cause` it would pass for a refusal of the statement.
    throw new AggregateError([error], `The database did not answer a COMMIT: ${(error as Error)?.message}`);
  }
}
