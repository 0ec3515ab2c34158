import * as adapter from "@holdfast/orm-kysely";
import { CamelCasePlugin, Kysely, MysqlDialect, PostgresDialect, SqliteDialect, sql } from "kysely";
import { mysqlPool, pgPool } from "./pools.ts";
import { byModel, declarationsOf, familyOf, tableVerbs } from "./tables.ts";

const DIALECTS = {
  postgres: async (setup) => new PostgresDialect({ pool: await pgPool(setup) }),
  mysql: async (setup) => new MysqlDialect({ pool: await mysqlPool(setup) }),
  sqlite: async ({ path }) => new SqliteDialect({ database: new (await import("better-sqlite3")).default(path) }),
};

export async function connect(setup, options) {
  return new Kysely({ dialect: await DIALECTS[familyOf(setup.dialect)](setup), ...options });
}

export async function open(setup) {
  const { tables, queries } = setup;
  const kysely = await connect(setup, {
    plugins: [new CamelCasePlugin()],
    log: ({ query }) => void queries?.push(query.sql),
  });
  const files = adapter.attachments(kysely);
  const names = byModel(tables, ({ name }) => name);
  const run = (text, handle) => sql.raw(text).execute(handle ?? kysely.withoutPlugins());
  let savepoints = 0;

  return {
    ...tableVerbs(
      byModel(tables, (table) => files.table(table.name, declarationsOf(adapter, table), { key: table.key })),
    ),
    native: { db: files.db, files, kysely },
    models: files.models,
    find(model, where, { transaction = files.db, fields } = {}) {
      const query = transaction.selectFrom(names[model]).where((builder) => builder.and(where));
      return (fields ? query.select(fields) : query.selectAll()).executeTakeFirst();
    },
    // Kysely does not nest transactions, so its users write their savepoints in SQL.
    async transaction(work, parent) {
      if (!parent) return files.transaction(work);
      const name = sql.id(`inner_${savepoints++}`);
      await sql`savepoint ${name}`.execute(parent);
      try {
        return await work(parent);
      } catch (error) {
        await sql`rollback to savepoint ${name}`.execute(parent);
        throw error;
      }
    },
    select: async (text, transaction) => (await run(text, transaction?.withoutPlugins())).rows,
    execute: run,
    close: () => kysely.destroy(),
  };
}
