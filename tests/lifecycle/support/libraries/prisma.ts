import * as adapter from "@holdfast/orm-prisma";
import { prismaClientFor } from "./prisma-client.ts";
import { byModel, declarationsOf, familyOf } from "./tables.ts";

const ADAPTERS = {
  postgres: async ({ url, poolSize = 20 }) =>
    new (await import("@prisma/adapter-pg")).PrismaPg({ connectionString: url, max: poolSize }),
  async mysql({ url, poolSize = 20 }) {
    const { hostname: host, port, username: user, password, pathname } = new URL(url);
    const pool = {
      host,
      port: Number(port),
      user,
      password,
      database: pathname.slice(1),
      connectionLimit: poolSize,
      minimumIdle: 1,
    };
    return new (await import("@prisma/adapter-mariadb")).PrismaMariaDb({ ...pool, allowPublicKeyRetrieval: true });
  },
  async sqlite({ path, config }) {
    if (config?.driver !== "better-sqlite3")
      return new (await import("@prisma/adapter-libsql")).PrismaLibSql({ url: `file:${path}` });
    return new (await import("@prisma/adapter-better-sqlite3")).PrismaBetterSqlite3({ url: `file:${path}` });
  },
};

const propertyOf = (model) => model[0].toLowerCase() + model.slice(1);

export async function open(setup) {
  const { tables, queries } = setup;
  const PrismaClient = await prismaClientFor(setup);
  const prisma = new PrismaClient({
    adapter: await ADAPTERS[familyOf(setup.dialect)](setup),
    log: [{ emit: "event", level: "query" }],
    transactionOptions: { maxWait: 30_000, timeout: 60_000 },
  });
  prisma.$on("query", ({ query }) => queries?.push(query));
  const config = tables.map((table) => [
    propertyOf(table.model),
    { table: table.name, key: table.key, files: declarationsOf(adapter, table) },
  ]);
  const db = prisma.$extends(adapter.attachments(Object.fromEntries(config)));
  const keys = byModel(tables, ({ key }) => key);
  const call = async (method, model, args, { transaction = db, ...options } = {}) =>
    transaction[propertyOf(model)][method](args, options);

  return {
    native: { db, prisma },
    models: db.$attachedModels(),
    whereOf: (model, key) => (keys[model].length > 1 ? { [keys[model].join("_")]: key } : key),
    insert: (model, data, options) => call("createWithFiles", model, { data }, options),
    update: (model, where, data, options) => call("updateWithFiles", model, { where, data }, options),
    delete: (model, where, options) => call("deleteWithFiles", model, { where }, options),
    attacherOf: (model, row, name) => db[propertyOf(model)].attacherOf(row, name),
    file: (_model, row, name) => row[name],
    find: async (model, where, { transaction = db, fields } = {}) =>
      transaction[propertyOf(model)].findFirst({
        where,
        select: fields && Object.fromEntries(fields.map((name) => [name, true])),
      }),
    transaction: (work, parent = db) => parent.$transaction(work),
    select: async (text, transaction = db) => transaction.$queryRawUnsafe(text),
    execute: async (text, transaction = db) => transaction.$executeRawUnsafe(text),
    close: () => prisma.$disconnect(),
  };
}
