import { join } from "node:path";
import sqlite from "@appthreat/sqlite3";
import type { FilesOf } from "@holdfast/core";
import { hasAttachment, hasAttachments } from "@holdfast/orm-sequelize";
import { DataTypes, Model, Sequelize } from "sequelize";
import { dataDirectory } from "./settings.ts";
import { type Image, images } from "./uploader.ts";

export const MAX_PHOTOS = 50;

export class Photo extends Model {
  declare id: number;
  declare title: string;
  declare image: Image | null;
}

export class Album extends Model {
  declare id: number;
  declare title: string;
  declare photos: FilesOf<typeof images>;
}

export const sequelize = new Sequelize({
  dialect: "sqlite",
  dialectModule: sqlite,
  storage: join(dataDirectory, "gallery.sqlite"),
  logging: false,
});

const title = {
  type: DataTypes.STRING,
  allowNull: false,
  defaultValue: "",
  validate: { len: { args: [0, 60] as [number, number], msg: "must not be longer than 60 characters" } },
};

Photo.init({ title }, { sequelize });
hasAttachment(Photo, "image", images, { required: true });
Album.init({ title: { ...title } }, { sequelize });
hasAttachments(Album, "photos", images, { max: MAX_PHOTOS });
await sequelize.sync();
