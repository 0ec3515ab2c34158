import { join } from "node:path";
import { AttachmentSubscriber, hasAttachment } from "@holdfast/orm-mikro";
import { EntitySchema, MikroORM } from "@mikro-orm/libsql";
import { scratchFolder } from "../setup/scratch-folder.ts";
import { type AnyUploader, type Photo, type PhotoTable, PRAGMAS } from "./photo-table.ts";

let tables = 0;

export async function mikroTable(uploader?: AnyUploader): Promise<PhotoTable> {
  let statements = 0;
  const schema = new EntitySchema<Omit<Photo, "image">>({
    name: `Photo${++tables}`,
    tableName: "photos",
    properties: { id: { type: "integer", primary: true }, imageData: { type: "text", nullable: true } },
  });
  if (uploader) hasAttachment(schema, "image", uploader);
  const orm = await MikroORM.init({
    dbName: join(scratchFolder(), "app.db"),
    entities: [schema],
    subscribers: uploader ? [new AttachmentSubscriber()] : [],
    debug: ["query"],
    logger: () => void statements++,
  });
  const execute = (sql: string): Promise<unknown> => orm.em.getConnection().execute(sql);
  for (const pragma of PRAGMAS) await execute(pragma);
  await orm.schema.create();
  const create: PhotoTable["create"] = async (values) => {
    const manager = orm.em.fork();
    const photo = manager.create(schema, values as never);
    await manager.flush();
    return photo as Photo;
  };
  return {
    get statements() {
      return statements;
    },
    create,
    load: (limit, after = 0) =>
      orm.em.fork().find(schema, { id: { $gt: after } }, { orderBy: { id: "asc" }, limit }) as Promise<Photo[]>,
    execute,
    close: () => orm.close(),
  };
}
