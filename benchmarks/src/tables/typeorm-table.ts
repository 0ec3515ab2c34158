import { join } from "node:path";
import { attachment, attachments } from "@holdfast/orm-typeorm";
import Sqlite from "better-sqlite3";
import { DataSource, EntitySchema, MoreThan } from "typeorm";
import { scratchFolder } from "../setup/scratch-folder.ts";
import { type AnyUploader, CREATE_TABLE, type Photo, type PhotoTable, PRAGMAS } from "./photo-table.ts";

export async function typeormTable(uploader?: AnyUploader): Promise<PhotoTable> {
  const entity = new EntitySchema<Photo>({
    name: "Photo",
    tableName: "photos",
    columns: {
      id: { type: "integer", primary: true, generated: true },
      ...(uploader
        ? { image: attachment("image_data", uploader) }
        : { imageData: { name: "image_data", type: "text" } }),
    },
  });
  const database = join(scratchFolder(), "app.db");
  const dataSource = new DataSource({ type: "better-sqlite3", driver: Sqlite, database, entities: [entity] });
  await dataSource.initialize();
  const photos = uploader && attachments(dataSource).table(entity);
  const repository = dataSource.getRepository(entity);
  for (const sql of [...PRAGMAS, CREATE_TABLE]) await dataSource.query(sql);
  return {
    create: (values) => (photos ? photos.insert(values) : repository.save({ ...values } as Photo)),
    load: (limit, after = 0) => repository.find({ where: { id: MoreThan(after) }, order: { id: "asc" }, take: limit }),
    execute: (sql) => dataSource.query(sql),
    close: () => dataSource.destroy(),
  };
}
