// What the built `holdfast` command loads: one row with a file and a derivative, in the working directory.
import { setTimeout as delay } from "node:timers/promises";
import { createUploader } from "@holdfast/core";
import { AttachmentSubscriber, attachedModels, hasAttachment } from "@holdfast/orm-mikro";
import { FileSystemStorage } from "@holdfast/storage-fs";
import { EntitySchema, MikroORM } from "@mikro-orm/libsql";

export async function open() {
  const disk = (directory) => [directory, new FileSystemStorage({ directory, fsync: false })];
  const storages = Object.fromEntries(["cache", "store", "archive", "slow"].map(disk));
  storages.slow.copyFrom = (_source, _sourceId, _id, { signal }) => {
    console.error("copying");
    return delay(600_000, true, { signal });
  };
  const uploader = createUploader({ storages, derivatives: () => ({ small: new File(["small"], "small.txt") }) });
  const Photo = new EntitySchema({ name: "Photo", properties: { id: { type: "number", primary: true } } });
  hasAttachment(Photo, "image", uploader);
  const orm = await MikroORM.init({ dbName: "app.db", entities: [Photo], subscribers: [new AttachmentSubscriber()] });
  await orm.schema.update();
  const em = orm.em.fork();
  if ((await em.count(Photo)) === 0)
    await em.persist(em.create(Photo, { image: new File(["photo"], "a.txt") })).flush();
  return { models: attachedModels(orm), close: () => orm.close().then(() => console.error("closed")) };
}
