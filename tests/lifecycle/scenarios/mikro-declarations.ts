import { createUploader, fromBytes, listFiles } from "@holdfast/core";
import { Attachment, AttachmentSubscriber, Attachments, attachedModels, hasAttachment } from "@holdfast/orm-mikro";
import { MemoryStorage } from "@holdfast/storage-memory";
import { defineEntity, EntitySchema, MikroORM } from "@mikro-orm/core";
import { LibSqlDriver } from "@mikro-orm/libsql";
import { expect, it, onTestFinished } from "vitest";

/** The ways to declare an entity. The decorators are applied by hand, as TypeScript would apply them. */
export function mikroDeclarations({ Entity, PrimaryKey, Property }) {
  const store = new MemoryStorage();
  const uploader = createUploader({ storages: { cache: new MemoryStorage(), store } });
  const id = () => ({ id: { type: "number", primary: true } });

  async function start(entities, subscribers = [new AttachmentSubscriber()]) {
    const orm = await MikroORM.init({ driver: LibSqlDriver, dbName: ":memory:", entities, subscribers });
    onTestFinished(() => orm.close());
    await orm.schema.execute(await orm.schema.getCreateSchemaSQL());
    return orm;
  }

  async function expectLifecycle(orm, type, values = {}) {
    const em = orm.em.fork();
    em.create(type, { ...values, image: fromBytes("A") });
    await em.flush();
    const [found] = await em.fork().findAll(type);
    expect([await found.image.text(), found.image.storageKey]).toEqual(["A", "store"]);
    expect(JSON.stringify(found)).toMatch(/^(?!.*imageData).*"image":\{"id"/);
    const rows = await Promise.all(
      attachedModels(orm).map(async (model) => Array.fromAsync(model.rows(), ({ key }) => model.find(key))),
    );
    expect(rows.flat().map(({ image }) => image.id)).toEqual([found.image.id]);
    await em.fork().remove(found).flush();
    expect(await Array.fromAsync(listFiles(store))).toEqual([]);
  }

  it("works with defineEntity", async () => {
    const Photo = hasAttachment(
      defineEntity({ name: "Photo", properties: (p) => ({ id: p.integer().primary() }) }),
      "image",
      uploader,
    );
    await expectLifecycle(await start([Photo]), Photo);
  });

  it.each([
    ["a JSON column of its own", (p) => ({ imageData: p.json().nullable() }), {}],
    ["a text column from a function", (p) => ({ imageData: () => p.text().nullable() }), {}],
    ["a column that is named as the attachment is", () => ({}), { column: "image" }],
  ])("works with defineEntity and %s", async (_what, own, options) => {
    const schema = defineEntity({ name: "Photo", properties: (p) => ({ id: p.integer().primary(), ...own(p) }) });
    const Photo = hasAttachment(schema, "image", uploader, options);
    await expectLifecycle(await start([Photo]), Photo);
  });

  it("keeps a decorated list, whose class gives it an empty array", async () => {
    class Scrapbook {
      pages = [];
    }
    Attachments(uploader)(Scrapbook.prototype, "pages");
    PrimaryKey({ type: "number" })(Scrapbook.prototype, "id");
    Entity()(Scrapbook);
    const orm = await start([Scrapbook]);
    await orm.em
      .fork()
      .persist(Object.assign(new Scrapbook(), { pages: [fromBytes("A")] }))
      .flush();
    const em = orm.em.fork();
    const [found] = await em.findAll(Scrapbook);
    em.assign(found, { ...new Scrapbook(), pages: undefined, addPages: fromBytes("B") }, { ignoreUndefined: true });
    em.assign(found, new Scrapbook());
    await em.flush();
    expect(await Promise.all(found.pages.map((page) => page.text()))).toEqual(["A", "B"]);
    await em.remove(found).flush();
    expect(await Array.fromAsync(listFiles(store))).toEqual([]);
  });

  it("works with decorators, whichever property comes first", async () => {
    class Picture {}
    Attachment(uploader)(Picture.prototype, "image");
    PrimaryKey({ type: "number" })(Picture.prototype, "id");
    Property({ type: "string", nullable: true })(Picture.prototype, "title");
    Entity()(Picture);
    await expectLifecycle(await start([Picture]), Picture);
  });

  it("works on a decorated class that declares a JSON column", async () => {
    class Drawing {}
    PrimaryKey({ type: "number" })(Drawing.prototype, "id");
    Property({ type: "json", nullable: true })(Drawing.prototype, "imageData");
    Entity()(Drawing);
    hasAttachment(Drawing, "image", uploader);
    await expectLifecycle(await start([Drawing]), Drawing);
  });

  it("is inherited within one table", async () => {
    class Media {}
    class Clip extends Media {}
    class Song extends Media {}
    const base = hasAttachment(
      new EntitySchema({ class: Media, abstract: true, discriminatorColumn: "kind", properties: id() }),
      "image",
      uploader,
    );
    await expectLifecycle(
      await start([
        base,
        ...[Clip, Song].map((type) => new EntitySchema({ class: type, extends: base, properties: {} })),
      ]),
      Clip,
    );
  });

  it("sees a subclass's files through its base class, and in a row that has changed to a class without them", async () => {
    class Post {}
    class Picture extends Post {}
    class Plain extends Post {}
    const base = new EntitySchema({ class: Post, abstract: true, discriminatorColumn: "kind", properties: id() });
    const [picture, plain] = [Picture, Plain].map(
      (type) => new EntitySchema({ class: type, extends: base, properties: {} }),
    );
    const orm = await start([base, hasAttachment(picture, "image", uploader), plain]);
    const em = orm.em.fork();
    const [retyped, deleted] = ["A", "B"].map((text) => em.create(Picture, { image: fromBytes(text) }));
    em.create(Plain, {});
    await em.flush();
    await em.execute("update post set kind = 'plain' where id = ?", [retyped.id]);
    await expect(em.nativeUpdate(Post, {}, { imageData: null })).rejects.toThrow("cannot write attachment");
    await em.nativeDelete(Post, deleted.id);

    const [model] = attachedModels(orm);
    const named = await Array.fromAsync(model.rows(), ({ attachments }) => attachments[0].files[0].file.id);
    expect([named, await model.count(), await deleted.image.exists()]).toEqual([[retyped.image.id], 1, false]);
    await retyped.image.delete();
  });

  it("works with a relation as part of the key", async () => {
    const User = new EntitySchema({ name: "User", properties: id() });
    const properties = {
      user: { kind: "m:1", entity: () => User, primary: true },
      kind: { type: "string", primary: true },
    };
    const Badge = hasAttachment(new EntitySchema({ name: "Badge", properties }), "image", uploader);
    const orm = await start([User, Badge]);
    await expectLifecycle(orm, Badge, { user: await orm.em.fork().insert(User, { id: 5 }), kind: "gold" });
  });

  it("loads a lazy column for jobs and commands", async () => {
    const properties = { ...id(), imageData: { type: "text", nullable: true, lazy: true } };
    const Photo = hasAttachment(new EntitySchema({ name: "Photo", properties }), "image", uploader);
    const orm = await start([Photo]);
    const em = orm.em.fork();
    const photo = em.create(Photo, { image: fromBytes("A") });
    await em.flush();
    expect(await (await attachedModels(orm)[0].find({ id: photo.id })).image.text()).toBe("A");
    await em.remove(photo).flush();
  });

  it("refuses an attachment on an embeddable", async () => {
    const properties = { caption: { type: "string", nullable: true } };
    const Cover = hasAttachment(new EntitySchema({ name: "Cover", embeddable: true, properties }), "image", uploader);
    const Book = new EntitySchema({
      name: "Book",
      properties: { ...id(), cover: { kind: "embedded", entity: () => Cover } },
    });
    const em = (await start([Book, Cover])).em.fork();
    em.create(Book, { cover: { image: fromBytes("A") } });
    await expect(em.flush()).rejects.toThrow("Cover is an embeddable");
  });

  it.runIf(MikroORM.prototype.getSchemaGenerator === undefined)("refuses table-per-type inheritance", async () => {
    const Media = new EntitySchema({ name: "Media", inheritance: "tpt", properties: id() });
    const Clip = hasAttachment(new EntitySchema({ name: "Clip", extends: Media, properties: {} }), "image", uploader);
    const orm = await start([Media, Clip]);
    expect(() => attachedModels(orm)).toThrow("table-per-type");
  });

  it("refuses to flush without the subscriber", async () => {
    const Photo = hasAttachment(new EntitySchema({ name: "Photo", properties: id() }), "image", uploader);
    const em = (await start([Photo], [])).em.fork();
    em.create(Photo, { image: fromBytes("A") });
    await expect(em.flush()).rejects.toThrow("new AttachmentSubscriber()");
  });
}
