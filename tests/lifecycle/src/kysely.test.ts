import { attachments } from "@holdfast/orm-kysely";
import {
  CamelCasePlugin,
  DummyDriver,
  Kysely,
  MssqlAdapter,
  MssqlQueryCompiler,
  ParseJSONResultsPlugin,
  SqliteAdapter,
  SqliteQueryCompiler,
  sql,
} from "kysely";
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
      db.updateTable(table).set(sql.ref("imageData"), null),
      db.updateTable(table).set(sql`image_data`, null),
      db.updateTable(sql.table(table).as("photo")).set("imageData", null),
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

  it("keeps them from a plugin that parses JSON too", async () => {
    await w.library.insert("Photo", { image: file("A") });
    const plugins = [new ParseJSONResultsPlugin(), new CamelCasePlugin()];
    const files = attachments(plugins.reduce((db, plugin) => db.withPlugin(plugin), w.native.kysely.withoutPlugins()));
    const photos = files.table(w.table("Photo"), { image: w.attachments.Photo[0][1] });
    const row = await files.db.selectFrom(w.table("Photo")).selectAll().executeTakeFirst();
    expect(photos.file(row, "image").mimeType).toBe("text/plain");
  });

  /** Another table, with these columns and an uploader of its own. */
  async function tableWith(columns, options) {
    const name = `${w.prefix}other`;
    await w.execute(`create table ${name} (${columns})`);
    onTestFinished(() => w.execute(`drop table ${name}`));
    const { uploader, stored } = stock();
    const files = attachments(w.native.kysely);
    return { name, stored, files, rows: files.table(name, { image: uploader }, options) };
  }

  it("refuses a key that several rows have", async () => {
    const { name, rows, stored } = await tableWith("tenant int, id int, image_data text, primary key (tenant, id)");
    await rows.insert({ tenant: 1, id: 7, image: file("A") });
    await w.execute(`insert into ${name} (tenant, id) values (2, 7)`);
    await expect(rows.update({ id: 7 }, { image: file("B") })).rejects.toThrow("have the same (id)");
    await expect(rows.delete({ id: 7 })).rejects.toThrow("have the same (id)");
    expect([(await w.select(`select id from ${name}`)).length, (await stored()).length]).toEqual([2, 1]);
  });

  it("keeps to the row of a key that the driver rounds", async () => {
    const { name, rows, files, stored } = await tableWith("id bigint primary key, image_data text");
    const [even, odd] = ["9007199254740992", "9007199254740993"];
    await rows.insert({ id: even, image: file("even") });
    await rows.insert({ id: odd, image: file("odd") });
    const texts = async () => {
      const found = await files.db.selectFrom(name).selectAll().orderBy("id").execute();
      return Promise.all(found.map((row) => rows.file(row, "image").text()));
    };
    await rows.update({ id: odd }, { image: file("next") });
    expect(await texts()).toEqual(["even", "next"]);
    await expect(rows.delete({ id: Number(odd) })).rejects.toThrow("may have been rounded");
    await rows.delete({ id: odd });
    expect([await texts(), (await stored()).length]).toEqual([["even"], 1]);
  });

  it.runIf(w.dialect !== "sqlite")("refuses a single file that its column would cut short", async () => {
    const { rows, files } = await tableWith("id int primary key, image_data varchar(191)");
    const writing = files.transaction(async (transaction) => {
      if (isMysql(w)) await sql`set sql_mode = ''`.execute(transaction);
      try {
        await rows.insert({ id: 1, image: new File(["A"], `${"a".repeat(150)}.txt`) }, { transaction });
      } finally {
        if (isMysql(w)) await sql`set sql_mode = default`.execute(transaction);
      }
    });
    await expect(writing).rejects.toMatchObject({ code: "column_too_small" });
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
