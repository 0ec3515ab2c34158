import { join } from "node:path";
import sqlite from "@appthreat/sqlite3";
import type { ListItem } from "@holdfast/core";
import { hasAttachments } from "@holdfast/orm-sequelize";
import { Model, Sequelize } from "sequelize";
import { scratchFolder } from "../setup/scratch-folder.ts";
import { type AnyUploader, PRAGMAS } from "./photo-table.ts";

export class Album extends Model {
  declare photos: readonly ListItem[];
}

/** Gives `Album` a table in a SQLite database of its own. */
export async function openAlbums(uploader: AnyUploader): Promise<Sequelize> {
  const storage = join(scratchFolder(), "app.db");
  const sequelize = new Sequelize({ dialect: "sqlite", dialectModule: sqlite, storage, logging: false });
  Album.init({}, { sequelize, timestamps: false });
  hasAttachments(Album, "photos", uploader);
  for (const pragma of PRAGMAS) await sequelize.query(pragma);
  await sequelize.sync();
  return sequelize;
}
