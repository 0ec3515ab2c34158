import { join } from "node:path";
import { attachment, attachments } from "@holdfast/orm-drizzle";
import { gt } from "drizzle-orm";
import { drizzle } from "drizzle-orm/libsql";
import { integer, sqliteTable, text } from "drizzle-orm/sqlite-core";
import { scratchFolder } from "../setup/scratch-folder.ts";
import { type AnyUploader, CREATE_TABLE, type Photo, type PhotoTable, PRAGMAS } from "./photo-table.ts";

export async function drizzleTable(uploader?: AnyUploader): Promise<PhotoTable> {
  const db = drizzle(`file:${join(scratchFolder(), "app.db")}`);
  const column = uploader ? { image: attachment("image_data", uploader) } : { imageData: text("image_data") };
  const table = sqliteTable("photos", { id: integer().primaryKey(), ...(column as object) });
  const photos = uploader && attachments(db).table(table);
  for (const sql of [...PRAGMAS, CREATE_TABLE]) await db.run(sql);
  const bare = (values: object): Promise<object> => db.insert(table).values(values).returning().get();
  return {
    create: async (values) => (await (photos ? photos.insert(values as object) : bare(values))) as Photo,
    load: async (limit, after = 0) =>
      (await db.select().from(table).where(gt(table.id, after)).orderBy(table.id).limit(limit)) as Photo[],
    execute: (sql) => db.run(sql),
    close: async () => db.$client.close(),
  };
}
