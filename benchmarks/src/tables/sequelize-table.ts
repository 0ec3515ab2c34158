import { join } from "node:path";
import sqlite from "@appthreat/sqlite3";
import { hasAttachment } from "@holdfast/orm-sequelize";
import { DataTypes, Op, Sequelize } from "sequelize";
import { scratchFolder } from "../setup/scratch-folder.ts";
import { type AnyUploader, type Photo, type PhotoTable, type PhotoValues, PRAGMAS } from "./photo-table.ts";

export interface SequelizeTable extends PhotoTable {
  createInTransaction(values: PhotoValues): Promise<Photo>;
}

export async function sequelizeTable(uploader?: AnyUploader): Promise<SequelizeTable> {
  let statements = 0;
  const storage = join(scratchFolder(), "app.db");
  const sequelize = new Sequelize({ dialect: "sqlite", dialectModule: sqlite, storage, logging: () => statements++ });
  const attributes = { imageData: { type: DataTypes.TEXT, field: "image_data" } };
  const model = sequelize.define("Photo", attributes, { tableName: "photos", timestamps: false });
  if (uploader) hasAttachment(model, "image", uploader);
  for (const pragma of PRAGMAS) await sequelize.query(pragma);
  await sequelize.sync();
  return {
    get statements() {
      return statements;
    },
    create: (values) => model.create(values) as Promise<unknown> as Promise<Photo>,
    createInTransaction: (values) =>
      sequelize.transaction((transaction) =>
        model.create(values, { transaction }),
      ) as Promise<unknown> as Promise<Photo>,
    load: (limit, after = 0) =>
      model.findAll({ where: { id: { [Op.gt]: after } }, order: ["id"], limit }) as Promise<unknown> as Promise<
        Photo[]
      >,
    execute: (sql) => sequelize.query(sql),
    close: () => sequelize.close(),
  };
}
