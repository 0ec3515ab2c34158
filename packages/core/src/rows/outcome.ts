/**
 * How a transaction ended. For statements outside one it is `committed`, since each has its own answer.
 * - `committed`: the database answered the COMMIT with success.
 * - `rolled-back`: the database refused the COMMIT, or none was sent and none can be.
 * - `unknown`: the answer was lost and the database may still be deciding, or the ROLLBACK did not get through.
 * - `ended`: it is over, from an adapter that makes no last read and cannot say how.
 */
export type Outcome = "committed" | "ended" | "rolled-back" | "unknown";

interface DriverError {
  readonly code?: unknown;
  readonly message?: unknown;
  readonly severity?: unknown;
  readonly sqlState?: unknown;
  readonly fatal?: unknown;
  readonly cause?: unknown;
  readonly parent?: unknown;
  // The rest are Prisma's.
  readonly meta?: { readonly driverAdapterError?: unknown };
  readonly kind?: unknown;
  readonly state?: unknown;
  readonly extendedCode?: unknown;
}

/** Whether the database itself refused a statement or a COMMIT. Any other failure leaves the outcome unknown. */
export function isDatabaseRefusal(error: unknown): boolean {
  // Class 08 is a lost connection, 57P a server going down, and 40003 "statement completion unknown".
  return statesOf(error).some((state) => /^(?:SQLITE_(?!IOERR)|(?!08|57P|40003)[\dA-Z]{5}$)/.test(state));
}

/** Whether it is a refusal that no ROLLBACK meets, for an error that may be a COMMIT's or that of the ROLLBACK after it. */
export function isCommitRefusal(error: unknown): boolean {
  // Those are a deferred constraint or trigger, and a conflict with another transaction.
  return statesOf(error).some((state) => /^(?:SQLITE_(?:CONSTRAINT|BUSY)|2[23]|P0|40001|40P01)/.test(state));
}

/**
 * How a transaction has ended when its ROLLBACK fails. A driver that stops waiting, as `pg` does after `query_timeout`,
 * never sends it, and the connection's next user commits what was written. Only a lost connection rules that out.
 */
export function outcomeOfFailedRollback(error: unknown): Outcome {
  const isLost = ({ fatal, severity, code, message }: DriverError): boolean =>
    fatal === true || severity === "FATAL" || LOST_CONNECTION.test(`${code} ${message}`);
  // SQLite refuses one when it has rolled back already. A server's refusal, as of a cancelled statement, ends nothing.
  const isOver = isDatabaseRefusal(error) && statesOf(error).some((state) => state.startsWith("SQLITE_"));
  return isOver || causesOf(error).some(isLost) ? "rolled-back" : "unknown";
}

const LOST_CONNECTION = /ECONNRESET|EPIPE|not queryable|connection.(?:terminated|closed|lost)|in closed state/i;

/** Whether PostgreSQL says that an earlier error has doomed the transaction. */
export function isFailedTransaction(error: unknown): boolean {
  return statesOf(error).includes("25P02");
}

/** Prisma gives its own names to the commonest errors, in place of their codes. */
const PRISMA_KINDS: Readonly<Record<string, string>> = {
  UniqueConstraintViolation: "23505",
  NullConstraintViolation: "23502",
  ForeignKeyConstraintViolation: "23503",
  LengthMismatch: "22001",
  ValueOutOfRange: "22003",
  InvalidInputValue: "22P02",
  TableDoesNotExist: "42P01",
  ColumnNotFound: "42703",
  TransactionWriteConflict: "40001",
};

const SQLITE_CODES: Readonly<Record<number, string>> = {
  5: "SQLITE_BUSY",
  10: "SQLITE_IOERR",
  19: "SQLITE_CONSTRAINT",
};

/** The SQLSTATE, or SQLite's code, of an error and of each of its causes that a database gave. */
function statesOf(error: unknown): string[] {
  return causesOf(error)
    .map(stateOf)
    .filter((state) => typeof state === "string");
}

function causesOf(error: unknown): DriverError[] {
  const causes: DriverError[] = [];
  for (let cause = error; cause && causes.length < 5; ) {
    const known = cause as DriverError;
    causes.push(known);
    cause = known.parent ?? known.meta?.driverAdapterError ?? known.cause;
  }
  return causes;
}

function stateOf({ code, severity, sqlState, fatal, kind, state, extendedCode }: DriverError): unknown {
  if (fatal === true || severity === "FATAL") return undefined;
  if (typeof severity === "string" || (typeof code === "string" && code.startsWith("SQLITE_"))) return code;
  if (kind === "sqlite") return SQLITE_CODES[Number(extendedCode) & 0xff];
  // MariaDB's connector gives its own failures, such as a time-out, numbers from 45,000.
  if (kind === "mysql") return Number(code) < 45_000 ? state : undefined;
  return sqlState ?? PRISMA_KINDS[String(kind)];
}
