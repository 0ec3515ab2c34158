import type { KyselyPlugin, UnknownRow } from "kysely";
import type { FileColumns } from "./guard.js";
import type { Handle } from "./names.js";

/** Plugins look into strings, arrays and plain objects, and leave anything else alone. */
class Sealed {
  readonly #value: unknown;

  constructor(value: unknown) {
    this.#value = value;
  }

  get text(): string {
    return typeof this.#value === "string" ? this.#value : JSON.stringify(this.#value);
  }
}

/**
 * A driver or ParseJSONResultsPlugin parses a column's JSON, and CamelCasePlugin then renames the keys inside it. Where
 * there are plugins, this takes the files' columns past them, and gives them as text.
 */
export function keepingJson(database: Handle, columns: FileColumns): Handle {
  // Kysely has no public way to list a database's plugins, or to put one first.
  const { plugins } = (database as unknown as { getExecutor(): { plugins: readonly KyselyPlugin[] } }).getExecutor();
  if (plugins.length === 0) return database;
  const sealed = new WeakSet<object>();
  const seal: KyselyPlugin = {
    transformQuery: ({ node }) => node,
    async transformResult({ result, queryId }) {
      const names = [...columns.values()].flatMap((set) => [...set]).filter((name) => name in (result.rows[0] ?? {}));
      if (names.length === 0) return result;
      sealed.add(queryId);
      return { ...result, rows: result.rows.map((row) => sealIn(row, names)) };
    },
  };
  const unseal: KyselyPlugin = {
    transformQuery: ({ node }) => node,
    transformResult: async ({ result, queryId }) =>
      sealed.has(queryId) ? { ...result, rows: result.rows.map(unsealIn) } : result,
  };
  return [seal, ...plugins, unseal].reduce((built, plugin) => built.withPlugin(plugin), database.withoutPlugins());
}

function sealIn(row: UnknownRow, names: readonly string[]): UnknownRow {
  const copy = { ...row };
  for (const name of names) if (row[name] != null) copy[name] = new Sealed(row[name]);
  return copy;
}

function unsealIn(row: UnknownRow): UnknownRow {
  const copy = { ...row };
  for (const [name, value] of Object.entries(row)) if (value instanceof Sealed) copy[name] = value.text;
  return copy;
}
