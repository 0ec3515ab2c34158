import { randomBytes } from "node:crypto";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { deleteFiles, listFiles } from "@holdfast/core";
import { MemoryStorage } from "@holdfast/storage-memory";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { faulty } from "./faulty-storage.ts";
import { attachmentsFor, snake } from "./models.ts";
import { startProxy } from "./proxy.ts";

const inMemory = () => ({ cache: new MemoryStorage(), store: new MemoryStorage({ publicUrl: "/files" }) });

/** A database, its models and two storages, checked against each other after every test. */
export function useWorld({ driver, storages: makeStorages = inMemory, ...setup }) {
  const world = {
    ...setup,
    isSequelize: driver.name === "sequelizeDriver",
    modelName: (model) => model,
    forget() {},
    hooks: { errors: [] },
    queries: [],
    prefix: `t${randomBytes(4).toString("hex")}_`,
  };
  let folder;
  let proxy;

  beforeAll(async () => {
    folder = await mkdtemp(join(tmpdir(), "holdfast-test-"));
    const storages = await makeStorages(folder);
    Object.assign(world, { cache: faulty(storages.cache), store: faulty(storages.store) });
    world.attachments = attachmentsFor({
      storages,
      promote: setup.promote,
      hooks: world.hooks,
      hasLists: !setup.makesNoLastRead,
    });
    if (setup.isProxied) {
      proxy = await startProxy(setup.url);
      Object.assign(world, { url: proxy.url, cut: proxy.cut });
    }
    Object.assign(world, await driver({ ...world, path: join(folder, "test.db") }), verbs(world));
  });

  afterEach(async () => {
    try {
      world.cache.intercept = undefined;
      world.store.intercept = undefined;
      await world.expectConsistent({ mayLeak: world.mayLeak });
      expect(world.hooks.errors).toEqual([]);
    } finally {
      await world.reset();
    }
  });

  afterAll(async () => {
    await world.close?.();
    proxy?.close();
    await rm(folder, { recursive: true, force: true });
  });
  return world;
}

async function idsIn({ storage }) {
  return (await Array.fromAsync(listFiles(storage), ({ id }) => id)).sort();
}

function filesIn(data) {
  if (Array.isArray(data)) return data.flatMap(filesIn);
  return data ? [data, ...Object.values(data.derivatives ?? {})] : [];
}

function verbs(world) {
  const table = (model) => world.prefix + model.toLowerCase();
  const column = async (model, name = "image") => {
    const rows = await world.select(`select ${snake(`${name}Data`)} as data from ${table(model)}`);
    return rows.map(({ data }) => (typeof data === "string" ? JSON.parse(data) : data));
  };
  const read = async ({ storage, id }) =>
    Buffer.concat(await (await world[storage].storage.open(id)).toArray()).toString();
  const namedFiles = async () => {
    const named = [];
    for (const [model, declarations] of Object.entries(world.attachments)) {
      for (const [name] of declarations) named.push(...(await column(model, name)).flatMap(filesIn));
    }
    return named;
  };

  return {
    table,
    column,
    attacher: (record, name = "image") => world.adapter.attacherOf(record, name),
    stored: () => idsIn(world.store),
    cached: () => idsIn(world.cache),
    /** Skips a test that is about a feature which these libraries lack. */
    lacking(context, feature, ...orms) {
      context.skip(
        orms.includes(world.orm) || (orms.includes("explicit") && world.isExplicit === true),
        `${world.orm} has no ${feature}`,
      );
    },
    takeErrors: () => world.hooks.errors.splice(0),

    async create(model, values, transaction) {
      const record = world.build(model, values);
      await world.save(record, transaction);
      return record;
    },

    async update(record, values, transaction) {
      Object.assign(record, values);
      await world.save(record, transaction);
    },

    /** Runs `work` in a transaction or savepoint that is then rolled back. */
    async rollback(work, parent) {
      const abort = new Error("abort");
      const ending = world.transaction(async (transaction) => {
        await work(transaction);
        throw abort;
      }, parent);
      await expect(ending).rejects.toBe(abort);
    },

    /** What each row's file holds, marked when it is still in the cache. A list's files are joined by commas. */
    async contents(model, name) {
      const describe = async (data) => {
        if (Array.isArray(data)) return (await Promise.all(data.map(describe))).join();
        return data && `${await read(data)}${data.storage === "cache" ? " (cached)" : ""}`;
      };
      return (await Promise.all((await column(model, name)).map(describe))).sort();
    },

    named: async () => (await namedFiles()).filter(({ storage }) => storage === "store").map(({ id }) => id),

    async expectConsistent({ mayLeak = false } = {}) {
      const named = await namedFiles();
      expect(new Set(named.map(({ storage, id }) => storage + id)).size, "each file has one row").toBe(named.length);
      for (const data of named) expect(await read(data)).toBe(data.metadata.text);
      const stored = named.filter(({ storage }) => storage === "store").map(({ id }) => id);
      if (!mayLeak) expect(await world.stored()).toEqual(stored.sort());
    },

    async reset() {
      for (const model of Object.keys(world.models)) await world.execute(`delete from ${table(model)}`);
      for (const side of [world.cache, world.store]) await deleteFiles(side.storage, await idsIn(side));
      for (const key of Object.keys(world.hooks)) delete world.hooks[key];
      world.hooks.errors = [];
      world.queries.length = 0;
      world.mayLeak = false;
    },
  };
}
