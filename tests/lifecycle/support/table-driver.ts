import { randomUUID } from "node:crypto";
import { InvalidFileError } from "@holdfast/core";
import { assignProperty } from "../../../packages/core/src/model/assign-property.ts";
import { OWNER } from "../../../packages/core/src/orm/attachment-set.ts";
import { createTableSql } from "./libraries/tables.ts";

const SHAPES = {
  Passport: { key: ["id"], columns: { id: "uuid", version: "version", updatedAt: "time" } },
  Seat: { key: ["hall", "place"], columns: { hall: "string", place: "int" } },
};

/**
 * The scenarios' verbs, on a library whose writes are explicit. The scenarios hold on to instances, which these libraries
 * lack, so each row is wrapped in one. Setting a file on it is what the row's attacher does, and saving it is one write.
 */
export function tableDriver(orm) {
  return async (setup) => {
    const { dialect, prefix, columnType, attachments } = setup;
    const tables = Object.entries(attachments).map(([model, declared]) => {
      const { key, columns } = SHAPES[model] ?? { key: ["id"], columns: { id: "serial" } };
      return {
        model,
        name: prefix + model.toLowerCase(),
        key,
        columns: { ...columns, title: "unique", imageType: "string" },
        attachments: declared,
      };
    });
    const library = await (await import(`./libraries/${orm}.ts`)).open({ ...setup, tables });
    if (dialect === "sqlite") await library.select("pragma journal_mode = wal");
    for (const table of tables) await library.execute(createTableSql(dialect, table, columnType));
    const attached = (model) => library.models[tables.findIndex((table) => table.model === model)];
    const states = new WeakMap();

    function wrap(model, row) {
      const owner = attached(model)[OWNER];
      const state = { model, row, owner, unsaved: {} };
      const instance = new Proxy(row, {
        get(_row, property) {
          const link = owner.all.some(({ name }) => name === property) && owner.link(row, property);
          if (property === "toJSON")
            return () => ({
              ...row,
              ...Object.fromEntries(owner.all.map(({ name }) => [name, library.file(model, row, name)])),
            });
          if (!link) return row[property];
          if (link.read() === undefined && (link.attachment.isList || !link.state.draft)) return undefined;
          return link.attachment.isList ? link.state.files : link.state.file;
        },
        set(_row, property, value) {
          const attachment = owner.all.find(({ setters }) => setters.has(property));
          if (attachment) assignProperty(owner.link(row, attachment.name), property, value);
          else state.unsaved[property] = value;
          if (!attachment && !property.endsWith("Data")) row[property] = value;
          return true;
        },
      });
      states.set(instance, state);
      return instance;
    }

    /** An argument that stands for the instance's row, as a row that a write has given does. */
    function standingFor({ row, owner }, argument) {
      owner.records.handOver(row, argument);
      return argument;
    }

    const whereOf = (state) => standingFor(state, library.whereOf(state.model, state.owner.records.keyOf(state.row)));
    const find = async (model, where, options) => {
      const row = await library.find(model, where, options);
      return row ? wrap(model, row) : null;
    };

    return {
      orm,
      library,
      // Their rows have the column itself, where the others' have the file in its place.
      showsData: orm === "kysely" || orm === "prisma",
      native: library.native,
      models: Object.fromEntries(tables.map(({ model }) => [model, model])),
      attachedModels: () => library.models,
      modelName: (model) => attached(model).name,
      adapter: {
        attacherOf: (record, name) => library.attacherOf(states.get(record).model, states.get(record).row, name),
        attachmentsOf: (model) => attached(model).attachments,
        copyAttachments(original, target) {
          states.get(target).copyFilesFrom = states.get(original).row;
          return target;
        },
      },
      build(model, values) {
        const row = {};
        attached(model)[OWNER].records.markNew(row);
        return Object.assign(wrap(model, row), model === "Passport" && { id: randomUUID() }, values);
      },
      assign: Object.assign,
      async save(record, transaction) {
        const state = states.get(record);
        const { model, row, owner, unsaved, copyFilesFrom } = state;
        const isNew = owner.records.isNew(row);
        const isOwnRecord = owner.all.some(({ name }) => owner.link(row, name).state.changed);
        const written = await (isNew
          ? library.insert(model, standingFor(state, { ...state.given, ...unsaved }), { transaction, copyFilesFrom })
          : library.update(model, whereOf(state), unsaved, { transaction }));
        Object.assign(state, { unsaved: {}, given: { ...state.given, ...unsaved } });
        if (written && !isOwnRecord) owner.records.written(row, written);
      },
      destroy: (record, transaction) =>
        library.delete(states.get(record).model, whereOf(states.get(record)), { transaction }),
      find,
      async reload(record, transaction) {
        const { model, row, owner } = states.get(record);
        Object.assign(row, await library.find(model, owner.records.keyOf(row), { transaction }));
        for (const { name } of owner.all) owner.link(row, name).state.reset();
      },
      transaction: library.transaction,
      select: library.select,
      execute: library.execute,
      isDirty: (record, name = "image") => states.get(record).owner.link(states.get(record).row, name).state.changed,
      issuesOf: (error) => error instanceof InvalidFileError && error.errors,
      async close() {
        for (const { name } of tables) await library.execute(`drop table if exists ${name}`).catch(() => {});
        await library.close();
      },
    };
  };
}
