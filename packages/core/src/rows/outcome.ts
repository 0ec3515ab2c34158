/**
 * How a transaction ended. For statements outside one it is `committed`, since each has its own answer.
 * - `committed`: the database answered the COMMIT with success.
 * - `rolled-back`: no COMMIT was sent, or the database refused it.
 * - `unknown`: the answer was lost, and the database may still be deciding.
 * - `ended`: it is over, from an adapter that makes no last read and cannot say how.
 */
export type Outcome = "committed" | "ended" | "rolled-back" | "unknown";

interface DriverError {
  readonly code?: unknown;
  readonly severity?: unknown;
  readonly sqlState?: unknown;
  readonly fatal?: unknown;
  readonly cause?: unknown;
  readonly parent?: unknown;
}

/** Whether the database itself refused a statement or a COMMIT. Any other failure leaves the outcome unknown. */
export function isDatabaseRefusal(error: unknown): boolean {
  return causesOf(error).some(isRefusal);
}

/** Whether PostgreSQL says that an earlier error has doomed the transaction. */
export function isFailedTransaction(error: unknown): boolean {
  return causesOf(error).some(({ code }) => code === "25P02");
}

function causesOf(error: unknown): DriverError[] {
  const causes: DriverError[] = [];
  for (let cause = error; cause && causes.length < 5; ) {
    causes.push(cause);
    cause = (cause as DriverError).parent ?? (cause as DriverError).cause;
  }
  return causes;
}

function isRefusal({ code, severity, sqlState, fatal }: DriverError): boolean {
  if (typeof code === "string" && code.startsWith("SQLITE_")) return !code.startsWith("SQLITE_IOERR");
  const state = typeof severity === "string" ? code : sqlState;
  // Class 08 is a lost connection, 57P a server going down, and 40003 "statement completion unknown".
  return (
    typeof state === "string" && /^(?!08|57P|40003)[\dA-Z]{5}$/.test(state) && fatal !== true && severity !== "FATAL"
  );
}
