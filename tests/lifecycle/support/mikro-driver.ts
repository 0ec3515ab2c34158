import { randomUUID } from "node:crypto";
import * as adapter from "@holdfast/orm-mikro";
import { EntitySchema, MikroORM, ValidationError, wrap } from "@mikro-orm/core";
import { LibSqlDriver } from "@mikro-orm/libsql";
import { MariaDbDriver } from "@mikro-orm/mariadb";
import { MySqlDriver } from "@mikro-orm/mysql";
import { PostgreSqlDriver } from "@mikro-orm/postgresql";
import { declare } from "./models.ts";

const drivers = { sqlite: LibSqlDriver, postgres: PostgreSqlDriver, mariadb: MariaDbDriver, mysql: MySqlDriver };

// Under version 7, a pg connection that is lost in a transaction is an uncaught exception, and never leaves the pool.
function surviveLoss(client) {
  client
    .on("error", () => {})
    .once("end", () => setTimeout(() => Promise.try(() => client.release(true)).catch(() => {}), 50));
}

/** The scenarios' verbs, on whichever MikroORM is installed. A transaction is its EntityManager. */
export async function mikroDriver({
  dialect,
  url,
  path,
  prefix,
  columnType,
  attachments,
  poolSize,
  implicitTransactions = true,
  queries,
  config,
}) {
  const models = {};
  const id = () => ({ id: { type: "number", primary: true, autoincrement: true } });
  const shapes = {
    Passport: {
      id: { type: "uuid", primary: true, onCreate: () => randomUUID() },
      version: { type: "number", version: true },
      updatedAt: { type: "Date", onCreate: () => new Date(), onUpdate: () => new Date() },
    },
    Seat: { hall: { type: "string", primary: true }, place: { type: "number", primary: true, autoincrement: false } },
    Photo: { ...id(), album: { kind: "m:1", entity: () => models.Album, nullable: true } },
  };
  for (const [name, declarations] of Object.entries(attachments)) {
    const json = declarations.map(([name]) => [`${name}Data`, { type: "json", nullable: true }]);
    const properties = {
      ...(shapes[name] ?? id()),
      title: { type: "string", nullable: true, unique: true },
      imageType: { type: "string", nullable: true },
      ...(columnType === "json" && Object.fromEntries(json)),
    };
    const filters = { visible: { cond: { $or: [{ title: null }, { title: { $ne: "hidden" } }] }, default: true } };
    models[name] = new EntitySchema({ name, tableName: prefix + name.toLowerCase(), properties, filters });
    for (const declaration of declarations) declare(adapter, models[name], declaration);
  }
  const photos = { kind: "1:m", entity: () => models.Photo, mappedBy: "album", orphanRemoval: true };
  models.Album = new EntitySchema({
    name: "Album",
    tableName: `${prefix}album`,
    properties: { ...id(), title: { type: "string", nullable: true }, photos },
  });

  const orm = await MikroORM.init({
    driver: drivers[dialect],
    ...(dialect === "sqlite" ? { dbName: path } : { clientUrl: url, pool: { min: 0, max: poolSize ?? 20 } }),
    entities: Object.values(models),
    subscribers: [new adapter.AttachmentSubscriber()],
    implicitTransactions,
    ...(dialect === "postgres" && {
      driverOptions: { onConnect: surviveLoss },
    }),
    debug: ["query"],
    logger: (sql) => queries.push(sql),
    ...config,
  });
  const fork = () => orm.em.fork({ disableContextResolution: true });
  const execute = (sql, em) => orm.em.getConnection().execute(sql, [], "all", em?.getTransactionContext());
  if (dialect === "sqlite") await execute("pragma journal_mode = wal");
  await orm.schema.execute(await orm.schema.getCreateSchemaSQL());

  return {
    orm: "mikro",
    native: orm,
    adapter,
    models,
    fork,
    attachedModels: () => adapter.attachedModels(orm),
    build: (model, values) => fork().create(models[model], values),
    assign: (record, values) => wrap(record).assign(values),
    save: (record, em = fork()) => em.persist(record).flush(),
    destroy: (record, em = fork()) => em.remove(record).flush(),
    deleteWhere: (model, where, em = fork()) => em.nativeDelete(models[model], where),
    find: (model, where, { transaction = fork(), fields } = {}) =>
      transaction.findOne(models[model], where, { fields, cache: false }),
    reload: (record, em = wrap(record, true).__em) => em.refresh(record),
    transaction: (work, em = fork()) => em.transactional(work),
    forget: (em) => em?.clear(),
    select: execute,
    execute: (sql, em) => orm.em.getConnection().execute(sql, [], "run", em?.getTransactionContext()),
    isDirty(record) {
      const uow = fork().persist(record).getUnitOfWork();
      uow.computeChangeSets();
      return uow.getChangeSets().length > 0;
    },
    issuesOf: (error) => error instanceof ValidationError && error.errors,
    async createAlbum(photos) {
      const em = fork();
      const album = em.create(models.Album, { photos });
      await em.persist(album).flush();
      return album;
    },
    async close() {
      for (const { meta } of Object.values(models)) await execute(`drop table ${meta.tableName}`).catch(() => {});
      await orm.close();
    },
  };
}
