import type { KyselyPlugin, UnknownRow } from "kysely";
import type { FileColumns } from "./guard.js";
import type { Handle } from "./names.js";

/**
 * A driver parses a JSON column, and CamelCasePlugin then renames the keys inside it. Where there are plugins, this puts
 * one ahead of them that turns the files' columns back into text.
 */
export function keepingJson(database: Handle, columns: FileColumns): Handle {
  // Kysely has no public way to list a database's plugins, or to put one first.
  const { plugins } = (database as unknown as { getExecutor(): { plugins: readonly KyselyPlugin[] } }).getExecutor();
  if (plugins.length === 0) return database;
  const first: KyselyPlugin = {
    transformQuery: ({ node }) => node,
    async transformResult({ result }) {
      const names = [...columns.values()].flatMap((set) => [...set]).filter((name) => name in (result.rows[0] ?? {}));
      return names.length === 0 ? result : { ...result, rows: result.rows.map((row) => asText(row, names)) };
    },
  };
  return [first, ...plugins].reduce((built, plugin) => built.withPlugin(plugin), database.withoutPlugins());
}

function asText(row: UnknownRow, names: readonly string[]): UnknownRow {
  const parsed = names.filter((name) => typeof row[name] === "object" && row[name] !== null);
  return { ...row, ...Object.fromEntries(parsed.map((name) => [name, JSON.stringify(row[name])])) };
}
