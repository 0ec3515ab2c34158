import { runJob, UnsupportedOperationError } from "@holdfast/core";
import { describe, expect, it } from "vitest";
import { databases } from "../support/databases.ts";
import { mikroDriver } from "../support/mikro-driver.ts";
import { file } from "../support/models.ts";
import { useWorld } from "../support/world.ts";
import { editBesideWriter } from "./edit-beside-writer.ts";
import { suite } from "./suite.ts";
import { transactions } from "./transactions.ts";

export function mikroSuite() {
  suite(mikroDriver, mikroOnly);
  for (const database of databases) {
    for (const promote of ["after-commit", "on-save"]) {
      describe.skipIf(database.url === undefined)(`${database.dialect}, ${promote}, no implicit transactions`, () => {
        const w = useWorld({ driver: mikroDriver, ...database, promote, implicitTransactions: false });
        for (const model of ["Photo", "Poster"]) describe(model, () => transactions(w, model));
        editsInOneBatch(w);
        editBesideWriter(w);
      });
    }
  }
}

function editsInOneBatch(w) {
  it("flushes several edits of metadata in one batch", async () => {
    const em = w.fork();
    const records = ["A", "B"].map((text) => em.create(w.models.Photo, { image: file(text) }));
    await em.flush();
    for (const record of records) w.attacher(record).set(record.image.withMetadata({ caption: "new" }));
    await em.flush();
    expect(await w.column("Photo")).toMatchObject([{ metadata: { caption: "new" } }, { metadata: { caption: "new" } }]);
  });
}

function mikroOnly(w) {
  editsInOneBatch(w);

  it("replaces and destroys through an unloaded reference", async () => {
    const { id } = await w.create("Poster", { image: file("A") });
    let em = w.fork();
    em.getReference(w.models.Poster, id).image = file("B");
    await em.flush();
    expect(await w.contents("Poster")).toEqual(["B"]);
    await w.expectConsistent();
    em = w.fork();
    await em.remove(em.getReference(w.models.Poster, id)).flush();
    expect(await w.stored()).toEqual([]);
  });

  it("takes no error of an afterTransactionCommit subscriber for a refused COMMIT", async () => {
    const em = w.fork().fork({ cloneEventManager: true });
    em.getEventManager().registerSubscriber({ afterTransactionCommit: () => w.select("select nothing from nowhere") });
    const record = em.create(w.models.Poster, { image: file("A") });
    await expect(em.flush()).rejects.toThrow();
    await em.persist(record).flush();
    expect([await w.contents("Poster"), record.image.id]).toEqual([["A"], `Poster/${record.id}/image/A.txt`]);
  });

  it("saves a file that a subscriber after ours assigns", async () => {
    const em = w.fork().fork({ cloneEventManager: true });
    const assign = ({ entity }) => void Object.assign(entity, { image: file(entity.title) });
    em.getEventManager().registerSubscriber({ beforeCreate: assign, beforeUpdate: assign });
    const record = em.create(w.models.Poster, { title: "A" });
    await em.flush();
    Object.assign(record, { title: "B", image: file("overruled") });
    await em.flush();
    expect([await w.contents("Poster"), await record.image.text(), w.attacher(record).changed]).toEqual([
      ["B"],
      "B",
      false,
    ]);
  });

  it("saves an entity that an onFlush subscriber creates", async () => {
    const em = w.fork().fork({ cloneEventManager: true });
    em.getEventManager().registerSubscriber({
      onFlush: ({ uow }) => uow.computeChangeSet(em.create(w.models.Poster, { image: file("A") })),
    });
    await em.flush();
    expect(await w.contents("Poster")).toEqual(["A"]);
  });

  it("deletes an orphan's file", async () => {
    const { id } = await w.createAlbum([{ image: file("A") }, { image: file("B") }]);
    const em = w.fork();
    const album = await em.findOne(w.models.Album, id, { populate: ["photos"] });
    album.photos.remove(album.photos.getItems().find(({ image }) => image.filename === "A.txt"));
    await em.flush();
    expect(await w.contents("Photo")).toEqual(["B"]);
  });

  it("flushes many changes in one batch, and writes nothing at the next flush", async () => {
    const em = w.fork();
    const records = ["A", "B", "C"].map((text) => em.create(w.models.Poster, { image: file(text) }));
    await em.flush();
    Object.assign(records[0], { image: file("D") });
    Object.assign(records[1], { title: "edited" });
    Object.assign(records[2], { image: null });
    await em.flush();
    w.queries.length = 0;
    await em.flush();
    expect(w.queries).toEqual([]);
    expect(await w.contents("Poster")).toEqual(["B", "D", null]);
  });

  it("follows em.begin(), commit() and rollback()", async () => {
    const em = w.fork();
    await em.begin();
    const record = em.create(w.models.Poster, { image: file("A") });
    await em.commit();
    await em.begin();
    await w.update(record, { image: file("B") }, em);
    await em.rollback();
    expect(await w.contents("Poster")).toEqual(["A"]);
    await em.persist(record).flush();
    expect(await w.contents("Poster")).toEqual(["B"]);
  });

  it("does not repeat a rolled-back change in a flush of something else", async () => {
    const em = w.fork();
    const record = em.create(w.models.Track, { image: file("A") });
    await em.flush();
    await w.rollback(async (inner) => {
      record.image = null;
      await inner.flush();
    }, em);
    em.create(w.models.Album, { title: "audit" });
    record.title = "edited";
    await em.flush();
    expect([await w.contents("Track"), await w.contents("Track", "thumb")]).toEqual([["A"], ["A"]]);
    record.image = file("B");
    await em.flush();
    expect([await w.contents("Track"), await w.contents("Track", "thumb")]).toEqual([["B"], ["B"]]);
  });

  it("takes no refresh, cached result or merged fork for a new upload", async () => {
    const { Poster } = w.models;
    const { id } = await w.create("Poster", { image: file("A") });
    const em = w.fork();
    const record = await em.findOne(Poster, id);
    await w.update(await w.find("Poster", { id }), { image: file("B") });
    const stored = await w.stored();
    await em.refresh(record);
    await em.flush();
    for (const reader of [w.fork(), w.fork()]) {
      expect(await (await reader.findOne(Poster, id, { cache: [`${w.prefix}poster`, 5000] })).image.text()).toBe("B");
      await reader.flush();
    }
    await em.clearCache(`${w.prefix}poster`);
    expect([await record.image.text(), await w.stored()]).toEqual(["B", stored]);

    const replace = async (inner) => Object.assign(await inner.findOne(Poster, id), { image: file("C") });
    await em.transactional(replace, { clear: true });
    expect(w.attacher(record).changed).toBe(false);
    await em.flush();
    expect(await w.contents("Poster")).toEqual(["C"]);
  });

  it("lets callbacks query through the manager that has just committed", async () => {
    const counts = [];
    let em = w.fork();
    w.hooks.afterUpload = async () => counts.push(await em.count(w.models.Poster));
    em.create(w.models.Poster, { image: file("A") });
    await em.flush();
    await em.transactional((inner) => {
      em = inner;
      inner.create(w.models.Poster, { image: file("B") });
    });
    expect(counts).toEqual([1, 2]);
  });

  it("promotes and lists a row that a filter hides, as soft deletion does", async () => {
    const record = await w.create("Poster", { title: "hidden", image: file("A") });
    const model = w.attachedModels().find(({ name }) => name === "Poster");
    expect([await w.contents("Poster"), (await Array.fromAsync(model.rows())).length]).toEqual([["A"], 1]);
    expect((await model.find({ id: record.id })).title).toBe("hidden");
  });

  it.runIf(w.dialect === "postgres")("finishes the rows of another schema", async () => {
    const [schema, table] = [`${w.prefix}tenant`, w.table("Report")];
    const jobs = [];
    w.hooks.enqueue = (job) => jobs.push(job);
    await w.execute(`create schema ${schema}; create table ${schema}.${table} (like ${table} including all)`);
    try {
      const em = w.fork().fork({ schema });
      const record = em.create(w.models.Report, { image: file("A") });
      await em.flush();
      await runJob(jobs.shift(), {
        models: [...w.attachedModels(), ...w.adapter.attachedModels(w.native, { schema })],
      });
      await em.refresh(record);
      expect([record.image.storageKey, await w.contents("Report")]).toEqual(["store", []]);
      await record.image.delete();
    } finally {
      await w.execute(`drop schema ${schema} cascade`);
    }
  });

  it("keeps a pending file through em.merge()", async () => {
    const record = await w.create("Photo", { image: file("A") });
    record.image = file("B");
    const em = w.fork();
    em.merge(record);
    await em.flush();
    expect(await w.contents("Photo")).toEqual(["B"]);
  });

  it("deletes the files of a nativeDelete, at the commit", async () => {
    for (const title of ["A", "B"]) await w.create("Photo", { title, image: file(title) });
    await w.rollback((em) => em.nativeDelete(w.models.Photo, {}));
    await w.rollback((em) => w.fork().nativeDelete(w.models.Photo, {}, { ctx: em.getTransactionContext() }));
    await w.fork().nativeDelete(w.models.Photo, { title: "A" });
    expect(await w.contents("Photo")).toEqual(["B"]);
  });

  it("refuses the bulk calls that would drop a file, and names the alternative", async () => {
    const { Photo } = w.models;
    const { id } = await w.create("Photo", { image: file("A") });
    const em = w.fork();
    const calls = [
      () => em.insert(Photo, { image: file("B") }),
      () => em.insert(w.build("Photo", { image: file("B") })),
      () => em.insertMany(Photo, [{ title: "x" }, { image: file("B") }]),
      () => em.nativeUpdate(Photo, {}, { image: null }),
      () => em.nativeUpdate(Photo, {}, { imageData: null }),
      () => em.nativeUpdate(Photo, {}, { image_data: null }),
      () => em.upsert(Photo, { id, title: "x" }, { onConflictMergeFields: ["title", "imageData"] }),
      () => em.upsert(Photo, { id, image: file("B") }),
      () => em.upsertMany([w.build("Photo", { id, image: file("B") })]),
    ];
    for (const call of calls) {
      await expect(call()).rejects.toThrow(UnsupportedOperationError);
      await expect(call()).rejects.toThrow("flush()");
    }
    await em.nativeUpdate(Photo, {}, { title: "edited" });
    await em.upsert(Photo, { id, title: "again" });
    expect(await w.contents("Photo")).toEqual(["A"]);
  });

  it("gives a cloned row no file, since two rows must not share one", async (context) => {
    const em = w.fork();
    context.skip(!em.clone, "MikroORM 6 has no clone");
    const { Poster } = w.models;
    const { id } = await w.create("Poster", { image: file("A") });
    const clones = [await em.clone(Poster, { id }), await em.clone(await em.findOne(Poster, id), { title: "second" })];
    expect(clones.map(({ title, image, imageType }) => [title, image, imageType])).toEqual([
      [null, null, null],
      ["second", null, null],
    ]);
    await expect(em.clone(Poster, { id }, { image: file("B") })).rejects.toThrow(UnsupportedOperationError);
    expect((await w.contents("Poster")).filter(Boolean)).toEqual(["A"]);
  });
}
