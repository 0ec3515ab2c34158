import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { isProxy } from "node:util/types";
import { attachments } from "@holdfast/orm-prisma";
import { PrismaLibSql } from "@prisma/adapter-libsql";
import { describe, expect, it, onTestFinished } from "vitest";
import { otherDriver, tableSuite } from "../scenarios/table-suite.ts";
import { generated } from "../support/libraries/prisma-client.ts";
import { file } from "../support/models.ts";
import { stock } from "../support/stock.ts";

const REFUSED = { code: "unsupported_operation" };

tableSuite("prisma", (w) => {
  it("takes select, omit and any unique filter, as Prisma's own calls do", async () => {
    const { poster } = w.native.db;
    const made = await poster.createWithFiles({ data: { title: "mine", image: file("A") }, select: { image: true } });
    expect([Object.keys(made), made.image.storageKey]).toEqual([["image"], "store"]);
    const where = { title: "mine", imageType: "text/plain" };
    const changed = await poster.updateWithFiles({ where, data: { image: file("B") }, omit: { imageData: true } });
    expect([Object.keys(changed).sort(), await changed.image.text()]).toEqual([
      ["id", "image", "imageType", "title"],
      "B",
    ]);
    await expect(poster.deleteWithFiles({ where: { ...where, imageType: "other" } })).rejects.toMatchObject({
      code: "P2025",
    });
    expect({ ...(await poster.deleteWithFiles({ where, select: { title: true } })) }).toEqual({ title: "mine" });
  });

  it("gives findMany's rows their files, with select, omit and another extension's computed field", async () => {
    const { db } = w.native;
    await w.library.insert("Poster", { image: file("A") });
    const name = { needs: { image: true }, compute: ({ image }) => image.filename };
    const [[plain], [selected], [omitted], [without], [named]] = await Promise.all([
      db.poster.findMany(),
      db.poster.findMany({ select: { image: true } }),
      db.poster.findMany({ omit: { imageData: true } }),
      db.poster.findMany({ omit: { image: true } }),
      db.$extends({ result: { poster: { name } } }).poster.findMany(),
    ]);
    const texts = await Promise.all([plain, selected, omitted, named].map(({ image }) => image.text()));
    expect([texts, named.name]).toEqual([["A", "A", "A", "A"], "A.txt"]);
    expect([Object.keys(selected), "imageData" in omitted, "image" in without]).toEqual([["image"], false, false]);
    expect(isProxy(plain)).toBe(false);
  });

  it("goes through the extensions that come after it", async () => {
    const { id } = await w.library.insert("Photo", { title: "theirs", image: file("A") });
    const mine = ({ args, query }) =>
      query(
        args.where
          ? { ...args, where: { ...args.where, title: "mine" } }
          : { ...args, data: { ...args.data, title: "mine" } },
      );
    const { photo } = w.native.db.$extends({ query: { photo: { $allOperations: mine } } });
    await expect(photo.updateWithFiles({ where: { id }, data: { image: file("B") } })).rejects.toMatchObject({
      code: "P2025",
    });
    await expect(photo.deleteWithFiles({ where: { id } })).rejects.toMatchObject({ code: "P2025" });
    expect((await photo.createWithFiles({ data: { image: file("C") } })).title).toBe("mine");
    expect(await w.contents("Photo")).toEqual(["A", "C"]);
  });

  it("refuses an extension that would take its statement out of its transaction", async () => {
    const { db } = w.native;
    const batching = db.$extends({
      query: { photo: { create: async ({ args, query }) => (await db.$transaction([query(args)]))[0] } },
    });
    w.mayLeak = true;
    await expect(batching.photo.createWithFiles({ data: { image: file("A") } })).rejects.toThrow(
      "out of its transaction",
    );
    expect(await w.contents("Photo")).toEqual([]);
  });

  it("writes nothing for a batch, which takes only Prisma's own promises", async () => {
    const { db } = w.native;
    await expect(async () =>
      db.$transaction([db.photo.createWithFiles({ data: { image: file("A") } })]),
    ).rejects.toThrow("Prisma Client promises");
    expect([await db.$transaction([db.photo.count()]), await w.cached()]).toEqual([[0], []]);
  });

  it("keeps the old file and drops the new when a transaction runs out of time", async () => {
    const { db } = w.native;
    const { id } = await w.library.insert("Poster", { image: file("A") });
    const slow = async (transaction) => {
      await transaction.poster.updateWithFiles({ where: { id }, data: { image: file("B") } });
      await sleep(700);
    };
    await expect(db.$transaction(slow, { timeout: 600 })).rejects.toMatchObject({ code: "P2028" });
    expect(await w.contents("Poster")).toEqual(["A"]);
  });

  it("writes nothing in a transaction whose time runs out, wherever in the write that falls", async () => {
    const { db } = w.native;
    const { id } = await w.library.insert("Poster", { title: "0", image: file("0") });
    let committed = "0";
    for (let round = 1; round <= 120; round++) {
      const data = { title: `${round}`, image: file(`${round}`) };
      const write = (transaction) => transaction.poster.updateWithFiles({ where: { id }, data });
      const work = round % 3 === 0 ? (transaction) => transaction.$transaction(write) : write;
      await db.$transaction(work, { timeout: 1 + (round % 20) }).then(
        () => (committed = data.title),
        (error) => expect([error.code, error.message]).toEqual(["P2028", expect.stringContaining("expired")]),
      );
      const row = await db.poster.findUniqueOrThrow({ where: { id } });
      expect([row.title, await row.image.text()]).toEqual([committed, committed]);
    }
  });
});

otherDriver("prisma", "sqlite", "better-sqlite3");

describe("with relations", () => {
  async function start(config = {}, adapter = new PrismaLibSql({ url: ":memory:" })) {
    const folder = generated(
      "sqlite",
      `model User {\n id Int @id\n avatarData String?\n posts Post[]\n}
      model Post {\n id Int @id\n coverData String?\n userId Int?\n user User? @relation(fields: [userId], references: [id])\n}`,
    );
    const { PrismaClient } = await import(join(folder, "client.ts"));
    const prisma = new PrismaClient({ adapter });
    onTestFinished(() => prisma.$disconnect());
    const { uploader } = stock();
    return prisma.$extends(
      attachments({ user: { files: { avatar: uploader } }, post: { files: { cover: uploader }, ...config } }),
    );
  }

  it("refuses Prisma's own writes of the field, however deep", async () => {
    const db = await start();
    const [where, row] = [{ id: 1 }, { id: 1, coverData: null }];
    const nested = [
      { create: [row] },
      { createMany: { data: [row] } },
      { connectOrCreate: { where, create: row } },
      { update: { where, data: row } },
      { updateMany: [{ where, data: row }] },
      { upsert: { where, create: where, update: row } },
      { update: { where, data: { user: { update: { avatarData: "x" } } } } },
    ];
    for (const write of [
      ...nested.map((posts) => db.user.update({ where, data: { posts } })),
      db.user.createWithFiles({ data: { id: 1, posts: nested[0] } }),
      ...["create", "createMany", "createManyAndReturn", "updateMany", "updateManyAndReturn"].map((verb) =>
        db.post[verb]({ data: row }),
      ),
      db.post.upsert({ where, create: where, update: { coverData: { set: "x" } } }),
      db.post.update({ where, data: { toJSON: () => row } }),
    ]) {
      await expect(write).rejects.toMatchObject(REFUSED);
    }
  });

  it.each([
    [{ table: "posts" }, 'The table of Post is "Post"'],
    [{ key: ["slug"] }, 'Post has no field "slug"'],
    [{ files: { image: {} } }, "createUploader()"],
    [{ keys: ["id"] }, "`keys` is not an option"],
  ])("refuses %o at the start", (config, message) => expect(start(config)).rejects.toThrow(message));

  it("refuses an adapter with no interactive transactions at the start", async () => {
    const adapter = Object.assign(new PrismaLibSql({ url: ":memory:" }), { adapterName: "@prisma/adapter-d1" });
    await expect(start({}, adapter)).rejects.toThrow("needs interactive transactions");
  });
});
