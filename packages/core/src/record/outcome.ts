/**
 * What is known of a transaction, or of a statement outside one, that is over.
 * - `committed`: a lone statement succeeded.
 * - `ended`: the database has decided, and the row will show how. An ORM's commit event proves no more than this.
 * - `rolled-back`: no COMMIT was sent, or the database refused it.
 * - `unknown`: the answer was lost, and the database may still be deciding.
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
  let current = error as DriverError | undefined;
  for (let depth = 0; current && depth < 5; depth++) {
    if (isRefusal(current)) return true;
    current = (current.parent ?? current.cause) as DriverError | undefined;
  }
  return false;
}

function isRefusal({ code, severity, sqlState, fatal }: DriverError): boolean {
  if (typeof code === "string" && code.startsWith("SQLITE_")) return !code.startsWith("SQLITE_IOERR");
  const state = typeof severity === "string" ? code : sqlState;
  // Class 08 is a lost connection, 57P a server going down, and 40003 "statement completion unknown".
  return (
    typeof state === "string" && /^(?!08|57P|40003)[\dA-Z]{5}$/.test(state) && fatal !== true && severity !== "FATAL"
  );
}
