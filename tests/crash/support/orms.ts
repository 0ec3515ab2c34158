/** Each opens models of `{ id, token, image }`. It imports its ORM when it is called, since children start often. */
export const orms = {
  async sequelize(tables, url) {
    const [{ DataTypes, Sequelize }, adapter] = await Promise.all([
      import("sequelize"),
      import("@holdfast/orm-sequelize"),
    ]);
    const sequelize = new Sequelize(url, { logging: false, pool: { max: 20 } });
    for (const { name, tableName, uploader } of tables) {
      const model = sequelize.define(name, { token: DataTypes.TEXT }, { tableName, timestamps: false });
      adapter.hasAttachment(model, "image", uploader);
    }
    const verbs = (transaction) => ({
      create: (name, values) => sequelize.models[name].create(values, { transaction }),
      async update(name, id, values) {
        await (await sequelize.models[name].findByPk(id, { transaction })).update(values, { transaction });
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

  async mikro(tables, url) {
    const [{ EntitySchema, MikroORM }, adapter] = await Promise.all([
      import("@mikro-orm/postgresql"),
      import("@holdfast/orm-mikro"),
    ]);
    const schemas = {};
    for (const { name, tableName, uploader } of tables) {
      const properties = { id: { type: "number", primary: true }, token: { type: "text" } };
      schemas[name] = new EntitySchema({ name, tableName, properties });
      adapter.hasAttachment(schemas[name], "image", uploader);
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
      update: (name, id, values) =>
        flushing(manager(), async (em) => Object.assign(await em.findOne(schemas[name], id), values)),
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
};
