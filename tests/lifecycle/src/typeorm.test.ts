import { setTimeout as sleep } from "node:timers/promises";
import { Attachment, Attachments, attachments } from "@holdfast/orm-typeorm";
import { BeforeInsert, Column, DataSource, Entity, EntitySchema, IsNull, PrimaryGeneratedColumn } from "typeorm";
import { expect, it, onTestFinished } from "vitest";
import { tableSuite } from "../scenarios/table-suite.ts";
import { isMysql } from "../support/databases.ts";
import { isWrite, pause } from "../support/faulty-storage.ts";
import { file } from "../support/models.ts";

const REFUSED = { code: "unsupported_operation" };

tableSuite("typeorm", (w) => {
  const insert = (text, transaction, model = "Poster") =>
    w.library.insert(model, { image: file(text) }, { transaction });

  it("leaves the column alone in TypeORM's own writes of a stale entity, and refuses the rest", async () => {
    const photos = w.native.dataSource.getRepository(w.native.schema.Photo);
    const stale = await insert("A", undefined, "Photo");
    const { id } = await w.library.update("Photo", { id: stale.id }, { image: file("B") });
    await photos.save({ ...stale, title: "saved" });
    await photos.save({ ...stale, title: "emptied", image: null });
    await photos.update(id, { ...stale, title: "updated" });
    await photos.upsert({ ...stale, title: "saved again" }, ["title"]).catch(() => {});
    await photos.insert({ ...stale, id: undefined, title: "copy" });
    const into = (...columns) => photos.createQueryBuilder().insert().into(photos.target, columns);
    for (const write of [
      () => photos.save({ id, image: file("C") }),
      () => photos.save({ image: file("C") }),
      () =>
        photos.save({
          id,
          image: w.attachments.Photo[0][1].uploadedFile({ id: "c.txt", storage: "cache", metadata: {} }),
        }),
      () => photos.update(id, { title: "with an upload", image: file("C") }),
      () =>
        photos.manager
          .createQueryBuilder()
          .update(`public.${photos.metadata.tableName}`)
          .set({ image_data: null })
          .execute(),
      () => into("image").values(stale).execute(),
      () => into().values({ id }).orUpdate(["image_data"], ["id"]).execute(),
    ]) {
      await expect(write()).rejects.toMatchObject(REFUSED);
    }
    expect((await w.contents("Photo")).filter(Boolean)).toEqual(["B"]);
    expect((await photos.findBy({ image: IsNull() })).map(({ title }) => title)).toContain("copy");
  });

  it("follows a transaction of TypeORM's own, and those of a runner that the app keeps", async () => {
    const { dataSource } = w.native;
    const row = await dataSource.transaction((transaction) => insert("A", transaction));
    expect(row.image.storageKey).toBe("store");
    const runner = dataSource.createQueryRunner();
    for (const [text, end] of [
      ["B", "rollbackTransaction"],
      ["C", "commitTransaction"],
    ]) {
      await runner.startTransaction();
      await insert(text, runner.manager);
      await runner[end]();
    }
    await runner.release();
    expect(await w.contents("Poster")).toEqual(["A", "C"]);
  });

  it("does not take a subscriber's error for the database's answer", async () => {
    const { dataSource } = w.native;
    const refusal = Object.assign(new Error("audit"), { code: "SQLITE_CONSTRAINT" });
    const failing = (event) => {
      dataSource.subscribers.splice(0, 1, { [event]: () => Promise.reject(refusal) });
    };
    onTestFinished(() => void dataSource.subscribers.splice(0));
    failing("afterTransactionCommit");
    await expect(dataSource.transaction((transaction) => insert("A", transaction))).rejects.toBe(refusal);
    failing("afterInsert");
    await dataSource.transaction((transaction) => insert("B", transaction, "Photo").catch(() => {}));
    expect([await w.contents("Poster"), await w.contents("Photo"), w.takeErrors()]).toMatchObject([
      ["A"],
      [expect.stringMatching(/^B/)],
      // A promotion's own transaction meets the first subscriber too.
      Array(w.promote === "after-commit" ? 2 : 1).fill({ code: "files_kept" }),
    ]);
  });

  it.runIf(w.dialect === "sqlite" && w.promote === "after-commit")(
    "keeps a promotion out of another request's transaction",
    async () => {
      const { reached, release } = pause(w.store, isWrite);
      const writing = insert("A");
      await reached;
      const other = w.native.dataSource.transaction(async () => {
        release();
        await sleep(50);
        throw new Error("abort");
      });
      await Promise.all([writing, expect(other).rejects.toThrow("abort")]);
      expect(await w.contents("Poster")).toEqual(["A"]);
    },
  );

  it.runIf(w.dialect !== "sqlite" && w.promote === "after-commit")(
    "commits a promotion on a connection that another request released in mid-transaction",
    async () => {
      const dataSource = await new DataSource({ ...w.native.dataSource.options, poolSize: 1 }).initialize();
      const { reached, release } = pause(w.store, isWrite);
      const files = attachments(dataSource);
      const posters = files.table(w.native.schema.Poster);
      const writing = files.transaction((transaction) => posters.insert({ image: file("A") }, { transaction }));
      await reached;
      const careless = dataSource.createQueryRunner();
      await careless.startTransaction();
      await careless.release();
      release();
      await writing.finally(() => dataSource.destroy());
      expect(await w.contents("Poster")).toEqual(["A"]);
    },
  );

  it.runIf(w.dialect === "sqlite")("loses nothing when TypeORM mixes two transactions into one", async () => {
    w.mayLeak = true;
    const rows = [await insert("A"), await insert("B")];
    const replace = async ({ id }, wait, isKept) => {
      await sleep(wait);
      await w.native.dataSource.transaction(async (transaction) => {
        await w.library.update("Poster", { id }, { image: file("N") }, { transaction });
        await sleep(20);
        if (!isKept) throw new Error("abort");
      });
    };
    for (const isFirstKept of [true, false]) {
      await Promise.allSettled([replace(rows[0], 0, isFirstKept), replace(rows[1], 10, !isFirstKept)]);
      await w.expectConsistent({ mayLeak: true });
    }
    expect(w.takeErrors().filter(({ code }) => code !== "files_kept")).toEqual([]);
  });

  it("loads a column with `select: false` for jobs and the command line", async () => {
    const { id } = await insert("A");
    const { options } = w.native.schema.Poster;
    const columns = { ...options.columns, image: { ...options.columns.image, select: false } };
    const entities = [new EntitySchema({ ...options, columns })];
    const dataSource = await new DataSource({ ...w.native.dataSource.options, entities }).initialize();
    onTestFinished(() => dataSource.destroy());
    const [model] = attachments(dataSource).models;
    expect(await model.attacher(await model.find({ id }), "image").file.text()).toBe("A");
  });

  it("declares a decorated class's columns, a list's large enough, and runs its listeners", async () => {
    const [[, uploader]] = w.attachments.Photo;
    class Note {
      coverImage = null;
      pages = [];
      name() {
        this.title = this.coverImage.filename;
      }
    }
    PrimaryGeneratedColumn()(Note.prototype, "id");
    Column({ type: String })(Note.prototype, "title");
    Attachment(uploader)(Note.prototype, "coverImage");
    Attachments(uploader)(Note.prototype, "pages");
    BeforeInsert()(Note.prototype, "name");
    Entity(`${w.prefix}note`)(Note);
    const dataSource = await new DataSource({
      ...w.native.dataSource.options,
      entities: [Note],
      synchronize: true,
    }).initialize();
    onTestFinished(() => w.execute(`drop table ${w.prefix}note`).finally(() => dataSource.destroy()));
    const runner = dataSource.createQueryRunner();
    const { columns } = await runner.getTable(`${w.prefix}note`).finally(() => runner.release());
    expect(columns.filter(({ name }) => name.endsWith("_data")).map(({ name, type }) => `${name} ${type}`)).toEqual([
      "cover_image_data text",
      `pages_data ${isMysql(w) ? "longtext" : "text"}`,
    ]);
    const notes = attachments(dataSource).table(Note);
    const note = await notes.insert({ coverImage: file("A"), pages: [file("B")] });
    expect([note instanceof Note, note.title, await note.pages[0].text()]).toEqual([true, "A.txt", "B"]);
    await notes.delete(note);
  });
});

it("refuses a driver whose transactions it cannot follow", () => {
  const dataSource = Object.assign(new DataSource({ type: "better-sqlite3", database: ":memory:" }), {
    options: { type: "aurora-postgres" },
  });
  expect(() => attachments(dataSource)).toThrow('"aurora-postgres" driver');
});
