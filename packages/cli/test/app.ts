import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import sqlite from "@appthreat/sqlite3";
import { createUploader, listFiles } from "@holdfast/core";
import * as mikro from "@holdfast/orm-mikro";
import * as sequelizeAdapter from "@holdfast/orm-sequelize";
import { MemoryStorage } from "@holdfast/storage-memory";
import { EntitySchema, MikroORM } from "@mikro-orm/core";
import { LibSqlDriver } from "@mikro-orm/libsql";
import { DataTypes, QueryTypes, Sequelize } from "sequelize";
import { onTestFinished, vi } from "vitest";

export const ORMS = ["sequelize", "mikro"];
export const HOUR = 3_600_000;

/** An uploader with this queue leaves every file in the cache, as after a crash. */
export const lostJobs = { enqueue: async () => {} };

export const file = (text, name = "photo.txt") => new File([text], name);
export const idsIn = async (storage) => (await Array.fromAsync(listFiles(storage), ({ id }) => id)).sort();
export const put = (storage, id, text = "stray") => storage.put(id, Buffer.from(text));

export async function temporaryFolder() {
  const folder = await mkdtemp(join(tmpdir(), "holdfast-cli-"));
  onTestFinished(() => rm(folder, { recursive: true, force: true }));
  return folder;
}

/** Moves the clock on, so that what was written until now is past the default grace period. */
export function passTime(milliseconds = 25 * HOUR) {
  const now = Date.now() + milliseconds;
  vi.useFakeTimers({ toFake: ["Date"], now });
  onTestFinished(() => void vi.useRealTimers());
}

/**
 * Models with an `image`, in SQLite. `shapes` gives each one's `[uploader options, attachment options]`. A row whose
 * title is "hidden" is filtered out of the app's queries, and on Sequelize it is soft-deleted too.
 */
export async function startApp({ orm = "sequelize", storages = {}, shapes = { Photo: [] }, ...options } = {}) {
  const all = { cache: new MemoryStorage(), store: new MemoryStorage(), ...storages };
  const uploader = createUploader({ storages: all, ...options });
  const declare = (adapter, model, [own = {}, attachment]) =>
    adapter.hasAttachment(model, "image", uploader.extend(own), attachment);
  const driver = await (orm === "sequelize" ? onSequelize : onMikro)(shapes, declare);
  const { models, query } = driver;
  const image = async (id, name = "Photo") => {
    const model = models.find((one) => one.name === name);
    return (await model.find({ id })).image;
  };
  return {
    ...all,
    ...driver,
    uploader,
    image,
    add: (text, { model = "Photo", title = null } = {}) => driver.create(model, { image: file(text), title }),
    setColumn: (id, value) =>
      query("update Photo set image_data = ? where id = ?", [
        typeof value === "string" ? value : JSON.stringify(value),
        id,
      ]),
    dump: async () => [await query("select * from Photo", []), ...(await Promise.all(Object.values(all).map(idsIn)))],
  };
}

async function onSequelize(shapes, declare) {
  const sequelize = new Sequelize({ dialect: "sqlite", dialectModule: sqlite, logging: false });
  onTestFinished(() => sequelize.close());
  for (const [name, shape] of Object.entries(shapes)) {
    const options = { tableName: name, paranoid: true, defaultScope: { where: { title: null } } };
    declare(sequelizeAdapter, sequelize.define(name, { title: DataTypes.STRING }, options), shape);
  }
  await sequelize.sync();
  return {
    models: sequelizeAdapter.attachedModels(sequelize),
    async create(name, values) {
      const record = await sequelize.models[name].create(values);
      if (values.title === "hidden") await record.destroy();
      return record;
    },
    replace: async (id, image) => (await sequelize.models.Photo.findByPk(id)).update({ image }),
    query: (sql, replacements) =>
      sequelize.query(sql, { replacements, type: sql.startsWith("select") ? QueryTypes.SELECT : QueryTypes.RAW }),
  };
}

async function onMikro(shapes, declare) {
  const entities = Object.entries(shapes).map(([name, shape]) => {
    const properties = { id: { type: "number", primary: true }, title: { type: "string", nullable: true } };
    const filters = { visible: { cond: { title: null }, default: true } };
    const schema = new EntitySchema({ name, tableName: name, properties, filters });
    declare(mikro, schema, shape);
    return schema;
  });
  const subscribers = [new mikro.AttachmentSubscriber()];
  const dbName = join(await temporaryFolder(), "test.db");
  const orm = await MikroORM.init({ driver: LibSqlDriver, dbName, entities, subscribers });
  onTestFinished(() => orm.close());
  await orm.schema.create();
  const entity = (name) => entities.find(({ meta }) => meta.className === name);
  return {
    models: mikro.attachedModels(orm),
    async create(name, values) {
      const em = orm.em.fork();
      const record = em.create(entity(name), values);
      await em.flush();
      return record;
    },
    async replace(id, image) {
      const em = orm.em.fork();
      Object.assign(await em.findOne(entity("Photo"), id), { image });
      await em.flush();
    },
    query: (sql, values) => orm.em.getConnection().execute(sql, values, sql.startsWith("select") ? "all" : "run"),
  };
}

/** Runs `action` once, just before the next call of a method. */
export function before(object, method, action) {
  const original = object[method];
  object[method] = async (...parameters) => {
    object[method] = original;
    await action(...parameters);
    return original.apply(object, parameters);
  };
}
