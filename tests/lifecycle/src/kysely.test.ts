import { attachments } from "@holdfast/orm-kysely";
import { DummyDriver, Kysely, MssqlAdapter, MssqlQueryCompiler, SqliteAdapter, SqliteQueryCompiler } from "kysely";
import { expect, it, onTestFinished } from "vitest";
import { tableSuite } from "../scenarios/table-suite.ts";
import { isMysql } from "../support/databases.ts";
import { file } from "../support/models.ts";
import { stock } from "../support/stock.ts";

const REFUSED = { code: "unsupported_operation" };

tableSuite("kysely", (w) => {
  it("refuses Kysely's own writes of the column, and lets it write the rest", async () => {
    const { db, files } = w.native;
    const table = w.table("Photo");
    const empty = await w.library.insert("Photo", {});
    const stale = await w.library.update("Photo", { id: empty.id }, { image: file("A") });
    await w.library.update("Photo", { id: empty.id }, { image: file("B") });
    const insert = (values) => db.insertInto(table).values(values);
    for (const query of [
      db.updateTable(table).set(stale),
      db.updateTable(`${table} as photo`).set("imageData", null),
      insert([{ title: "one" }, { ...stale, id: 99 }]),
      db.insertInto(table).expression(db.selectFrom(table).selectAll()),
      db.insertInto(table).columns(["imageData"]).expression(db.selectFrom(table).select("imageData")),
      isMysql(w)
        ? insert({ id: 1 }).onDuplicateKeyUpdate(empty)
        : insert({ id: 1 }).onConflict((on) => on.column("id").doUpdateSet(empty)),
      db
        .with("changed", (inner) => inner.updateTable(table).set({ imageData: null }))
        .selectFrom(table)
        .selectAll(),
      db.mergeInto(table).using("other", "other.id", "id").whenMatched().thenUpdateSet({ imageData: null }),
      { execute: () => files.transaction((transaction) => transaction.updateTable(table).set(stale).execute()) },
    ]) {
      await expect(query.execute()).rejects.toMatchObject(REFUSED);
    }
    await db.updateTable(table).set({ title: "edited" }).execute();
    await insert({ title: "plain", imageData: null }).execute();
    expect(await w.contents("Photo")).toEqual(["B", null]);
  });

  it("keeps the keys inside a column from CamelCasePlugin, and says when a query has left the column out", async () => {
    const { id } = await w.library.insert("Photo", { image: file("A") });
    expect(w.library.file("Photo", await w.library.find("Photo", { id }), "image").mimeType).toBe("text/plain");
    expect(() => w.library.file("Photo", { id }, "image")).toThrow('selected without "imageData"');
  });

  it("refuses a transaction of Kysely's own, whose end it would not see", async () => {
    const writing = w.native.db
      .transaction()
      .execute((transaction) => w.library.insert("Photo", { image: file("A") }, { transaction }));
    await expect(writing).rejects.toMatchObject({ code: "invalid_configuration" });
  });

  it("works with no plugin, in the schema that the database has", async () => {
    const [table, schema] = [w.table("Photo"), `${w.prefix}acme`];
    let kysely = w.native.kysely.withoutPlugins();
    if (w.dialect === "postgres") {
      await w.execute(`create schema ${schema}; create table ${schema}.${table} (like ${table} including all)`);
      onTestFinished(() => w.execute(`drop schema ${schema} cascade`));
      kysely = kysely.withSchema(schema);
    }
    const files = attachments(kysely);
    const photos = files.table(table, { image: w.attachments.Photo[0][1] });
    await files.transaction((transaction) => photos.insert({ image: file("A") }, { transaction }));
    const row = await files.db.selectFrom(table).selectAll().executeTakeFirst();
    expect([Object.keys(row).includes("image_data"), photos.file(row, "image").storageKey]).toEqual([true, "store"]);
    await photos.delete(row);
  });
});

const kyselyOn = (Adapter, Compiler, driver = new DummyDriver()) =>
  new Kysely({
    dialect: {
      createAdapter: () => new Adapter(),
      createQueryCompiler: () => new Compiler(),
      createDriver: () => driver,
    },
  });

it("refuses a database that it does not know, and a driver with no transactions", async () => {
  expect(() => attachments(kyselyOn(MssqlAdapter, MssqlQueryCompiler))).toThrow("does not support this Kysely dialect");
  const driver = Object.assign(new DummyDriver(), {
    beginTransaction: () => Promise.reject(new Error("Transactions are not supported yet.")),
  });
  const { uploader, stored } = stock();
  const photos = attachments(kyselyOn(SqliteAdapter, SqliteQueryCompiler, driver)).table("photos", { image: uploader });
  await expect(photos.insert({ image: file("A") })).rejects.toThrow("has no interactive transactions");
  expect(await stored()).toEqual([]);
});
