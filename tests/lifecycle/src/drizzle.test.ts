import { sweep } from "@holdfast/cli";
import { attachment, attachments } from "@holdfast/orm-drizzle";
import Database from "better-sqlite3";
import { aliasedTable, eq, sql } from "drizzle-orm";
import { drizzle as onBetterSqlite } from "drizzle-orm/better-sqlite3";
import { drizzle as onPg } from "drizzle-orm/node-postgres";
import { pgSchema, serial } from "drizzle-orm/pg-core";
import { drizzle as onProxy } from "drizzle-orm/pg-proxy";
import pg from "pg";
import { describe, expect, it, onTestFinished } from "vitest";
import { otherDriver, tableSuite } from "../scenarios/table-suite.ts";
import { isMysql } from "../support/databases.ts";
import { file } from "../support/models.ts";

const REFUSED = { code: "unsupported_operation" };

tableSuite("drizzle", (w) => {
  it("refuses Drizzle's own writes of the column, and lets it write the rest", async () => {
    const { db, schema } = w.native;
    const { Photo, Binder } = schema;
    const empty = await w.library.insert("Photo", {});
    const stale = await w.library.update("Photo", { id: empty.id }, { image: file("A") });
    await w.library.update("Photo", { id: empty.id }, { image: file("B") });
    const upsert = (set) =>
      isMysql(w)
        ? db.insert(Photo).values({ id: empty.id }).onDuplicateKeyUpdate({ set })
        : db.insert(Photo).values({ id: empty.id }).onConflictDoUpdate({ target: Photo.id, set });
    for (const write of [
      () => db.update(Photo).set(stale),
      () => db.update(Photo).set(empty),
      () => db.update(aliasedTable(Photo, "other")).set({ image: Photo.image }),
      () => db.update(Binder).set({ notes: [] }),
      () => db.update(Photo).set({ image: sql`null` }),
      () => db.insert(Photo).values({ ...stale, id: 99 }),
      () => db.insert(Photo).values({ image: file("C") }),
      () => db.insert(Photo).select(db.select().from(Photo)),
      () => db.insert(Photo).values({ image: sql`(select 'x')` }),
      () => upsert({ image: null }),
      () => db.transaction(async (transaction) => transaction.update(Photo).set({ image: null })),
    ]) {
      await expect((async () => write())()).rejects.toMatchObject(REFUSED);
    }
    await db.update(Photo).set({ title: "edited" }).where(eq(Photo.id, empty.id));
    await db.insert(Binder).values({ title: "plain" });
    expect([await w.contents("Photo"), (await db.select().from(Binder))[0].notes]).toEqual([["B"], []]);
  });

  it("leaves the files of Drizzle's own delete for sweep", async () => {
    await w.library.insert("Photo", { image: file("A") });
    await w.native.db.delete(w.native.schema.Photo);
    expect(await w.stored()).toHaveLength(1);
    await expect
      .poll(
        async () =>
          (await sweep({ models: w.native.files.models, apply: true, force: true, gracePeriod: 0 })).deleted.files,
      )
      .toBe(1);
  });

  it("refuses a transaction of Drizzle's own, whose end it would not see", async () => {
    const writing = w.native.db.transaction((transaction) =>
      w.library.insert("Photo", { image: file("A") }, { transaction }),
    );
    await expect(writing).rejects.toMatchObject({ code: "invalid_configuration" });
    expect(await w.cached()).toEqual([]);
  });

  it.runIf(w.dialect === "postgres")("finds a table in a schema, under an odd name", async () => {
    const name = `${w.prefix}odd`;
    const Odd = pgSchema(name).table("a $1 table", {
      id: serial().primaryKey(),
      scan: attachment("Scan ?", w.attachments.Photo[0][1]),
    });
    await w.execute(`create schema ${name}; create table ${name}."a $1 table" (id serial primary key, "Scan ?" text)`);
    onTestFinished(() => w.execute(`drop schema ${name} cascade`));
    const files = attachments(w.native.db);
    const row = await files.transaction((transaction) => files.table(Odd).insert({ scan: file("A") }, { transaction }));
    expect((await w.native.db.select().from(Odd))[0].scan.storageKey).toBe("store");
    await files.table(Odd).delete(row);
  });
});

otherDriver("drizzle", "postgres", "postgres-js");

describe("a set-up that cannot keep the promise", () => {
  it.each([
    ["better-sqlite3", () => onBetterSqlite(new Database(":memory:")), "drizzle-orm/libsql"],
    ["a driver with no transactions", () => onProxy(async () => ({ rows: [] })), "needs interactive transactions"],
    ["a single connection", () => onPg(new pg.Client()), "Give drizzle() a pool"],
  ])("is refused at the start: %s", (_what, connect, mend) => expect(() => attachments(connect())).toThrow(mend));
});
