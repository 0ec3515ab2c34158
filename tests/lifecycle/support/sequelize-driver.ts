import { AsyncLocalStorage } from "node:async_hooks";
import sqlite from "@appthreat/sqlite3";
import * as adapter from "@holdfast/orm-sequelize";
import { DataTypes, QueryTypes, Sequelize, ValidationError } from "sequelize";
import { declare, snake } from "./models.ts";

const context = new AsyncLocalStorage();
const namespace = {
  run: (work) => context.run(new Map(context.getStore()), work),
  bind: (work) => work,
  get: (key) => context.getStore()?.get(key),
  set: (key, value) => context.getStore()?.set(key, value),
};

// A connection that waits for SQLite's lock holds one of Node's four threads, so Sequelize does the waiting instead.
class Database extends sqlite.Database {
  constructor(...parameters) {
    super(...parameters);
    this.configure("busyTimeout", 0);
  }
}

/** The scenarios' verbs, on Sequelize. */
export async function sequelizeDriver({
  dialect,
  url,
  path,
  prefix,
  columnType,
  attachments,
  poolSize,
  cls,
  queries,
  config,
}) {
  if (cls) Sequelize.useCLS(namespace);
  const options = { logging: (sql) => queries.push(sql), pool: { max: poolSize ?? 20, acquire: 20_000 }, ...config };
  const sequelize =
    dialect === "sqlite"
      ? new Sequelize({
          ...options,
          dialect,
          dialectModule: { ...sqlite, Database },
          storage: path,
          retry: { max: 2000, backoffBase: 5, backoffExponent: 1, match: [/SQLITE_BUSY/] },
        })
      : new Sequelize(url, options);
  if (dialect === "sqlite") await sequelize.query("pragma journal_mode = wal");

  const shapes = {
    Passport: [{ id: { type: DataTypes.UUID, defaultValue: DataTypes.UUIDV4, primaryKey: true } }, { version: true }],
    Seat: [
      { hall: { type: DataTypes.STRING, primaryKey: true }, place: { type: DataTypes.INTEGER, primaryKey: true } },
    ],
    Poster: [{}, { paranoid: true }],
  };
  const models = {};
  for (const [name, declarations] of Object.entries(attachments)) {
    const [own = {}, modelOptions = {}] = shapes[name] ?? [];
    const json = declarations.map(([name]) => [`${name}Data`, { type: DataTypes.JSON, field: snake(`${name}Data`) }]);
    const attributes = { ...own, title: { type: DataTypes.STRING, unique: true }, imageType: DataTypes.STRING };
    if (columnType === "json") Object.assign(attributes, Object.fromEntries(json));
    models[name] = sequelize.define(name, attributes, {
      ...modelOptions,
      underscored: true,
      tableName: prefix + name.toLowerCase(),
    });
    for (const declaration of declarations) declare(adapter, models[name], declaration);
  }
  models.Album = sequelize.define("Album", { title: DataTypes.STRING }, { tableName: `${prefix}album` });
  models.Album.hasMany(models.Photo, { as: "photos", foreignKey: "albumId", onDelete: "cascade", hooks: true });
  await sequelize.sync();

  return {
    orm: "sequelize",
    native: sequelize,
    adapter,
    models,
    attachedModels: () => adapter.attachedModels(sequelize),
    build: (model, values) => models[model].build(values),
    assign: (record, values) => record.set(values),
    save: (record, transaction) => record.save({ transaction }),
    destroy: (record, transaction) => record.destroy({ transaction, force: true }),
    deleteWhere: (model, where, transaction) => models[model].destroy({ where, transaction }),
    find: (model, where, { transaction, fields } = {}) =>
      models[model].findOne({ where, transaction, attributes: fields, raw: false }),
    reload: (record, transaction) => record.reload({ transaction }),
    transaction: (work, transaction) => sequelize.transaction({ transaction }, work),
    select: (sql, transaction) => sequelize.query(sql, { transaction, type: QueryTypes.SELECT, plain: false }),
    execute: (sql, transaction) => sequelize.query(sql, { transaction }),
    isDirty: (record, name = "image") => record.changed(name),
    issuesOf: (error) =>
      error instanceof ValidationError &&
      error.errors.map(({ path, code, message, params, item }) => ({ name: path, code, message, params, item })),
    async createAlbum(photos) {
      return models.Album.create({ photos }, { include: ["photos"] });
    },
    async close() {
      await sequelize.drop();
      await sequelize.close();
      Reflect.deleteProperty(Sequelize, "_cls");
    },
  };
}
