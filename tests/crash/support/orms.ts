import { declare } from "../../lifecycle/support/models.ts";

export const EXPLICIT = ["drizzle", "kysely", "typeorm", "prisma"];

/** Each opens models of `{ id, token, image }`. It imports its ORM when it is called, since children start often. */
export const orms = {
  async sequelize(tables, { url }) {
    const [{ DataTypes, Sequelize }, adapter] = await Promise.all([
      import("sequelize"),
      import("@holdfast/orm-sequelize"),
    ]);
    const sequelize = new Sequelize(url, { logging: false, pool: { max: 20 } });
    for (const { way: name, name: tableName, attachments } of tables) {
      const model = sequelize.define(name, { token: DataTypes.TEXT }, { tableName, timestamps: false });
      declare(adapter, model, attachments[0]);
    }
    const verbs = (transaction) => ({
      create: (name, values) => sequelize.models[name].create(values, { transaction }),
      async update(name, id, valuesFor) {
        const record = await sequelize.models[name].findByPk(id, { transaction });
        await record.update(valuesFor(record.image), { transaction });
      },
      find: (name, id) => sequelize.models[name].findByPk(id, { transaction }),
      build: (name, values) => sequelize.models[name].build(values),
      save: (record) => record.save({ transaction }),
      options: { transaction },
      async destroy(name, id) {
        await (await sequelize.models[name].findByPk(id, { transaction })).destroy({ transaction });
      },
    });
    return {
      ...verbs(undefined),
      transaction: (work) => sequelize.transaction((transaction) => work(verbs(transaction))),
      attacherOf: adapter.attacherOf,
      models: adapter.attachedModels(sequelize),
      close: () => sequelize.close(),
    };
  },

  async mikro(tables, { url }) {
    const [{ EntitySchema, MikroORM }, adapter] = await Promise.all([
      import("@mikro-orm/postgresql"),
      import("@holdfast/orm-mikro"),
    ]);
    const schemas = {};
    for (const { way: name, name: tableName, attachments } of tables) {
      const properties = { id: { type: "number", primary: true }, token: { type: "text", nullable: true } };
      schemas[name] = new EntitySchema({ name, tableName, properties });
      declare(adapter, schemas[name], attachments[0]);
    }
    const orm = await MikroORM.init({
      clientUrl: url,
      pool: { min: 0, max: 20 },
      // A connection that is cut in a transaction is otherwise an uncaught exception.
      driverOptions: { onConnect: (client) => client.on("error", () => {}) },
      entities: Object.values(schemas),
      subscribers: [new adapter.AttachmentSubscriber()],
    });
    const flushing = async (em, change) => {
      const record = await change(em);
      await em.flush();
      return record;
    };
    const verbs = (manager) => ({
      create: (name, values) => flushing(manager(), (em) => em.create(schemas[name], values)),
      update: (name, id, valuesFor) =>
        flushing(manager(), async (em) => {
          const record = await em.findOne(schemas[name], id);
          return Object.assign(record, valuesFor(record.image));
        }),
      find: (name, id) => manager().findOne(schemas[name], id),
      build: (name, values) => manager().create(schemas[name], values, { persist: false }),
      save: (record) => manager().persist(record).flush(),
      // The manager of a transaction is the ambient one.
      options: {},
      destroy: (name, id) => flushing(manager(), async (em) => em.remove(await em.findOne(schemas[name], id))),
    });
    return {
      ...verbs(() => orm.em.fork()),
      transaction: (work) => orm.em.fork().transactional((em) => work(verbs(() => em))),
      attacherOf: adapter.attacherOf,
      models: adapter.attachedModels(orm),
      close: () => orm.close(),
    };
  },

  ...Object.fromEntries(EXPLICIT.map((name) => [name, (tables, database) => explicit(name, tables, database)])),
};

async function explicit(name, tables, database) {
  const library = await (await import(`../../lifecycle/support/libraries/${name}.ts`)).open({ ...database, tables });
  const modelOf = (way) => tables.find((table) => table.way === way).model;
  const verbs = (transaction) => ({
    create: (way, values) => library.insert(modelOf(way), values, { transaction }),
    async update(way, id, valuesFor) {
      const row = await library.find(modelOf(way), { id }, { transaction });
      await library.update(modelOf(way), { id }, valuesFor(library.file(modelOf(way), row, "image")), { transaction });
    },
    destroy: (way, id) => library.delete(modelOf(way), { id }, { transaction }),
  });
  return {
    ...verbs(undefined),
    transaction: (work) => library.transaction((transaction) => work(verbs(transaction))),
    models: library.models,
    close: library.close,
  };
}
