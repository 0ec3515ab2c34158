import { ConfigurationError } from "@holdfast/core";
import { type Handle, kindOf } from "./internals.js";

const DIALECTS: Readonly<Record<string, string>> = {
  NodePgSession: "postgres",
  NeonSession: "postgres",
  VercelPgSession: "postgres",
  PostgresJsSession: "postgres",
  PgliteSession: "postgres",
  MySql2Session: "mysql",
  LibSQLSession: "sqlite",
};

const SYNCHRONOUS = ["BetterSQLiteSession", "SQLiteBunSession", "SQLJsSession"];

/** The database's dialect. It throws for a driver on which a committed row could lose its file. */
export function checkedDialect(database: Handle): string {
  const kind = kindOf(database?.session);
  if (!database?.session || kindOf(database).endsWith("Transaction")) {
    throw new ConfigurationError("attachments() needs the database that drizzle() gives.");
  }
  if (SYNCHRONOUS.includes(kind)) {
    throw new ConfigurationError(
      "Drizzle's transactions on better-sqlite3 and the other synchronous drivers cannot wait for an upload. " +
        'Install @libsql/client, which opens the same file, and import drizzle from "drizzle-orm/libsql".',
    );
  }
  const dialect = DIALECTS[kind];
  if (!dialect) {
    throw new ConfigurationError(
      `Holdfast needs interactive transactions, and has none that it can rely on with Drizzle's ${kind}. ` +
        "Use node-postgres, postgres-js, neon-serverless, vercel-postgres, pglite, mysql2 or libsql.",
    );
  }
  if (isOneConnection(kind, database.session.client ?? {})) {
    throw new ConfigurationError(
      "On a single connection, one request's ROLLBACK undoes the writes of all. Give drizzle() a pool, or a connection string.",
    );
  }
  return dialect;
}

// These are Drizzle's own tests, by which it takes a connection for each transaction.
function isOneConnection(kind: string, client: object): boolean {
  if (kind === "MySql2Session") return !("getConnection" in client);
  return ["NodePgSession", "NeonSession"].includes(kind) && !("totalCount" in client);
}
