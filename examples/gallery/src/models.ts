import { join } from "node:path";
import sqlite from "@appthreat/sqlite3";
import { createUploader, type FileOf, type FilesOf } from "@holdfast/core";
import { thumbhash, thumbnails, validImage } from "@holdfast/image";
import { dimensions, mimeType } from "@holdfast/metadata";
import { hasAttachment, hasAttachments } from "@holdfast/orm-sequelize";
import { allowMimeTypes, ifPasses, maxSize } from "@holdfast/validation";
import { DataTypes, Model, Sequelize } from "sequelize";
import { dataDirectory, retention, storageFor } from "./settings.ts";

export const TYPES = ["image/jpeg", "image/png", "image/webp", "image/gif"];
export const MAX_SIZE = 50 * 1024 * 1024;
export const MAX_PHOTOS = 50;

export const images = createUploader({
  storages: { cache: storageFor("cache"), store: storageFor("store"), derived: storageFor("derived") },
  onDemandStorage: "derived",
  retention,
  metadata: [mimeType(), dimensions(), thumbhash()],
  validate: [maxSize(MAX_SIZE), ifPasses(allowMimeTypes(TYPES), [validImage()])],
  derivatives: thumbnails({ card: { width: 640, height: 480, fit: "cover", format: "webp" } }),
});

export type Image = FileOf<typeof images>;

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
