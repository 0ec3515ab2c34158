import { join } from "node:path";
import { attachments } from "@holdfast/orm-kysely";
import Sqlite from "better-sqlite3";
import { type Generated, Kysely, SqliteDialect, sql } from "kysely";
import { scratchFolder } from "../setup/scratch-folder.ts";
import { type AnyUploader, CREATE_TABLE, type Photo, type PhotoTable, PRAGMAS } from "./photo-table.ts";

interface Database {
  photos: { id: Generated<number>; image_data: string };
}

export async function kyselyTable(uploader?: AnyUploader): Promise<PhotoTable> {
  const database = new Sqlite(join(scratchFolder(), "app.db"));
  const kysely = new Kysely<Database>({ dialect: new SqliteDialect({ database }) });
  const files = attachments(kysely);
  const photos = uploader && files.table("photos", { image: uploader });
  const db = uploader ? files.db : kysely;
  const execute = (text: string): Promise<unknown> => sql.raw(text).execute(db);
  for (const text of [...PRAGMAS, CREATE_TABLE]) await execute(text);
  // Kysely's rows are plain, so both sides read the column where they use it.
  class Row {
    readonly id: number;
    readonly imageData: string;

    constructor(row: { id: number; image_data: string }) {
      this.id = row.id;
      this.imageData = row.image_data;
    }

    get image(): unknown {
      return photos?.file({ image_data: this.imageData }, "image");
    }
  }
  const photoOf = (row: { id: number; image_data: string }): Photo => new Row(row) as object as Photo;
  const bare = (image_data: string): Promise<{ id: number; image_data: string }> =>
    db.insertInto("photos").values({ image_data }).returningAll().executeTakeFirstOrThrow();
  return {
    create: async (values) =>
      photoOf(
        await ("imageData" in values ? bare(values.imageData) : (photos as NonNullable<typeof photos>).insert(values)),
      ),
    load: async (limit, after = 0) =>
      (await db.selectFrom("photos").selectAll().where("id", ">", after).orderBy("id").limit(limit).execute()).map(
        photoOf,
      ),
    execute,
    close: () => db.destroy(),
  };
}
