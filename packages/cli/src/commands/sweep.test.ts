import { randomUUID } from "node:crypto";
import { link, symlink, utimes, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { derivationFolder } from "@holdfast/core";
import { FileSystemStorage } from "@holdfast/storage-fs";
import { MemoryStorage } from "@holdfast/storage-memory";
import { S3Storage } from "@holdfast/storage-s3";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { isStrictS3, startS3 } from "../../../storage-s3/test/s3-server.ts";
import { before, file, HOUR, idsIn, lostJobs, ORMS, passTime, put, startApp, temporaryFolder } from "../../test/app.ts";
import { sweep } from "../index.ts";

const forced = ({ models }, options) => sweep({ models, apply: true, force: true, ...options });
const disk = (...path) => new FileSystemStorage({ directory: join(...path), fsync: false });

describe.each(ORMS)("on %s", (orm) => {
  it("only reports, and with `apply` promotes and deletes what is past the grace period", async () => {
    const app = await startApp({ orm, shapes: { Photo: [], Upload: [{ jobs: lostJobs }] } });
    const photos = [await app.add("hidden", { title: "hidden" })];
    for (const text of "ABCD") photos.push(await app.add(text));
    await app.add("stuck", { model: "Upload", title: "hidden" });
    await put(app.store, "orphan");
    await put(app.cache, "expired");
    passTime(2 * HOUR);
    const waiting = await app.add("waiting", { model: "Upload" });
    await put(app.store, "young");
    await put(app.cache, "young");
    passTime(23 * HOUR);

    const state = await app.dump();
    const counts = { stuck: 1, orphan: 1, expired: 1 };
    expect(await sweep({ models: app.models })).toMatchObject({ ok: true, applied: false, promoted: 0, counts });
    expect(await app.dump()).toEqual(state);

    const report = await sweep({ models: app.models, apply: true });
    expect(report).toMatchObject({ ok: true, refusal: null, promoted: 1, deleted: { files: 3, bytes: 15 } });
    const promoted = await app.image(1, "Upload");
    expect([promoted.storageKey, await promoted.text()]).toEqual(["store", "stuck"]);
    expect(await idsIn(app.store)).toEqual([...photos.map(({ image }) => image.id), promoted.id, "young"].sort());
    expect(await idsIn(app.cache)).toEqual([waiting.image.id, "young"]);
  });

  it.each([['{"id":'], [{ id: "a", storage: "unregistered" }], [{ id: "./orphan", storage: "store" }]])(
    "deletes nothing, even by force, while a row holds %j",
    async (column) => {
      const app = await startApp({ orm });
      await app.create("Photo", {});
      await app.setColumn(1, column);
      await put(app.store, "orphan");
      await put(app.cache, "expired");
      passTime();
      const state = await app.dump();
      expect(await forced(app)).toMatchObject({ ok: false, refusal: { code: "unreadable_rows" } });
      expect(await app.dump()).toEqual(state);
    },
  );
});

describe("a large share of orphans", () => {
  it("stops every deletion until it is forced", async () => {
    const app = await startApp({ shapes: { Photo: [], Forgotten: [] } });
    for (const text of "ABC") await app.add(text);
    await app.add("D", { model: "Forgotten" });
    await put(app.cache, "expired");
    passTime();
    const models = app.models.filter(({ name }) => name === "Photo");
    const state = await app.dump();
    const { ok, refusal } = await sweep({ models, apply: true });
    expect([ok, refusal.code, await app.dump()]).toEqual([false, "too_many_orphans", state]);
    expect(refusal.message).toContain('1 of the 4 files in storage "store"');
    expect((await forced({ models })).deleted.files).toBe(2);
  });

  it("can be stepped around by naming the storages to sweep", async () => {
    const app = await startApp({ storages: { exports: new MemoryStorage() } });
    await app.add("A");
    await put(app.exports, "report.csv");
    await put(app.cache, "expired");
    passTime();
    expect((await sweep({ models: app.models, apply: true, storages: ["cache", "store"] })).ok).toBe(true);
    expect([await idsIn(app.exports), await idsIn(app.cache)]).toEqual([["report.csv"], []]);
    await expect(sweep({ models: app.models, storages: ["stor"] })).rejects.toThrow(/Choose from cache, store/);
  });

  it("is deleted in full when it is too many to hold", async () => {
    const app = await startApp();
    const { image } = await app.add("A");
    for (let index = 0; index < 20_050; index++) await put(app.store, `orphan-${index}`);
    passTime();
    expect([(await forced(app)).deleted.files, await idsIn(app.store)]).toEqual([20_050, [image.id]]);
  });
});

describe("storages that overlap", () => {
  it("sees one folder behind two names, objects and paths", async () => {
    const folder = await temporaryFolder();
    await put(disk(folder, "real"), "orphan");
    await symlink(join(folder, "real"), join(folder, "alias"));
    const storages = { store: disk(folder, "real"), other: disk(folder, "alias") };
    const app = await startApp({ storages, shapes: { Photo: [], Logo: [{ store: "other" }] } });
    const ids = [(await app.add("A")).image.id, (await app.add("B", { model: "Logo" })).image.id];
    passTime();
    expect([(await forced(app)).counts.orphan, await idsIn(app.store)]).toEqual([1, ids.sort()]);
  });

  it.each([
    ["a cache inside the store", "cache", ""],
    ["a store inside the cache", "", "store"],
  ])("gives each file to the innermost, with %s", async (_name, cache, store) => {
    const folder = await temporaryFolder();
    const storages = { cache: disk(folder, cache), store: disk(folder, store) };
    const app = await startApp({ storages, shapes: { Photo: [], Draft: [{}, { hooks: false }] } });
    const records = [await app.add("A"), await app.add("B", { model: "Draft" })];
    for (const id of "xyz") await put(app.cache, id);
    passTime();
    const report = await sweep({ models: app.models, apply: true });
    expect(report).toMatchObject({ ok: true, counts: { orphan: 0, expired: 3, stuck: 0 }, deleted: { files: 3 } });
    expect(await Promise.all(records.map(({ image }) => image.text()))).toEqual(["A", "B"]);
  });

  it("counts every stray as an orphan where the cache is the store's own folder", async () => {
    const folder = await temporaryFolder();
    const app = await startApp({ storages: { cache: disk(folder), store: disk(folder) } });
    await put(app.store, "precious");
    passTime();
    expect((await sweep({ models: app.models, apply: true })).refusal.code).toBe("too_many_orphans");
  });

  it("goes by the object when a storage has no addresses", async () => {
    const [store, other] = [0, 1].map(() => Object.assign(new MemoryStorage(), { address: undefined }));
    const app = await startApp({ storages: { alias: store, store, other } });
    const { image } = await app.add("A");
    await put(other, image.id);
    passTime();
    await forced(app);
    expect([await idsIn(store), await idsIn(other)]).toEqual([[image.id], []]);
  });

  it.skipIf(!isStrictS3)("tells prefixes of one bucket apart, and aborts old multipart uploads", async () => {
    const { bucket, clientOptions, stop } = await startS3();
    onTestFinished(stop);
    const [store, cache] = ["", "cache"].map((prefix) => new S3Storage({ bucket, clientOptions, prefix }));
    const app = await startApp({ storages: { store, cache }, shapes: { Photo: [], Draft: [{}, { hooks: false }] } });
    const [photo, draft] = [await app.add("A"), await app.add("B", { model: "Draft" })];
    await put(store, "cache-like");
    await put(cache, "expired");
    await cache.multipart.create("abandoned");
    expect((await forced(app)).deleted).toEqual({ files: 0, bytes: 0, unfinished: 0 });
    const report = await forced(app, { gracePeriod: 0 });
    expect(report).toMatchObject({ ok: true, counts: { orphan: 1, expired: 1, unfinished: 1 } });
    expect(await idsIn(store)).toEqual([photo.image.id, `cache/${draft.image.id}`].sort());
    expect(await Array.fromAsync(store.listUnfinished())).toEqual([]);
  });
});

describe("files that no row names", () => {
  it.each(["store", "cache", "previews"])(
    "keeps on-demand derivatives in %s while the original lives",
    async (name) => {
      const app = await startApp({ storages: { previews: new MemoryStorage() }, onDemandStorage: name });
      const live = `${derivationFolder((await app.add("A")).image.data)}small`;
      const dead = `${derivationFolder({ storage: "store", id: "gone" })}small`;
      for (const id of [live, dead]) await put(app[name], id);
      passTime();
      expect((await sweep({ models: app.models, apply: true })).ok).toBe(true);
      expect((await idsIn(app[name])).filter((id) => id.startsWith("derivations/"))).toEqual([live]);
    },
  );

  it.each([["store"], [() => "store"]])("finds no orphans where `keepFiles` writes, given %s", async (store) => {
    const folder = await temporaryFolder();
    const storages = { store: disk(folder), cache: disk(folder, "cache"), inner: disk(folder, "inner") };
    const app = await startApp({ storages, shapes: { Photo: [], Logo: [{ keepFiles: true, store }] } });
    for (const id of ["kept", "inner/kept", "cache/expired"]) await put(app.store, id);
    passTime();
    await forced(app);
    expect(await idsIn(app.store)).toEqual(["inner/kept", "kept"]);
  });

  it("sweeps the storages that functions pick and `findStorage` finds, with their options", async () => {
    const found = { "store-a": new MemoryStorage(), "cache-a": new MemoryStorage() };
    const storageOptions = { "store-a": { key: "secret" } };
    const pick = (kind) => (scope) => `${kind}-${scope.record.title}`;
    const findStorage = (name) => found[name];
    const app = await startApp({ findStorage, cache: pick("cache"), store: pick("store"), storageOptions });
    const { image } = await app.add("A", { title: "a" });
    for (const storage of Object.values(found)) await put(storage, "stray");
    passTime();
    const spies = ["list", "stat", "delete"].map((method) => vi.spyOn(found["store-a"], method));
    expect((await forced(app)).counts).toMatchObject({ orphan: 1, expired: 1 });
    for (const spy of spies) expect(spy.mock.lastCall.at(-1).storageOptions).toEqual({ key: "secret" });
    expect([await idsIn(found["store-a"]), await idsIn(found["cache-a"])]).toEqual([[image.id], []]);
  });

  it("removes old temporary files, and both ends of a hard link", async () => {
    const folder = await temporaryFolder();
    const app = await startApp({ storages: { cache: disk(folder, "cache"), store: disk(folder, "store") } });
    await put(app.cache, "twin");
    await app.store.copyFrom(app.cache, "twin", "twin");
    await link(app.cache.localPath("twin"), join(folder, "store", `.holdfast-${randomUUID()}.tmp`));
    expect((await forced(app)).deleted).toEqual({ files: 0, bytes: 0, unfinished: 0 });
    await delay(20);
    expect((await forced(app, { gracePeriod: 0 })).deleted).toEqual({ files: 2, bytes: 10, unfinished: 1 });
    expect(await Array.fromAsync(app.store.listUnfinished())).toEqual([]);
  });
});

describe("beside a running app", () => {
  it("takes a fresh hard link to an old file for young", async () => {
    const folder = await temporaryFolder();
    await writeFile(join(folder, "old"), "A", { mode: 0o644 });
    await utimes(join(folder, "old"), 0, 0);
    const app = await startApp({ storages: { store: disk(folder, "store") } });
    await app.store.copyFrom(disk(folder), "old", "not-yet-in-its-row");
    expect((await forced(app)).counts.orphan).toBe(0);
  });

  it("judges age from the start of the scan, however long that takes", async () => {
    const app = await startApp();
    passTime();
    before(app.cache, "list", async () => {
      passTime(1);
      await put(app.store, "not-yet-in-its-row");
      passTime();
    });
    expect([(await forced(app)).counts.orphan, await idsIn(app.store)]).toEqual([0, ["not-yet-in-its-row"]]);
  });

  it("keeps a new file that took an orphan's location after the listing", async () => {
    const app = await startApp({ location: () => "avatar.txt" });
    await put(app.store, "avatar.txt");
    passTime();
    before(app.store, "stat", async () => {
      await app.store.delete("avatar.txt");
      await app.add("new");
    });
    expect(await forced(app)).toMatchObject({ counts: { orphan: 1 }, deleted: { files: 0 } });
    expect(await (await app.image(1)).text()).toBe("new");
  });

  it("keeps an old cached file that a form attaches after the rows were read", async () => {
    const app = await startApp({ jobs: lostJobs });
    const cached = await app.uploader.upload(file("A"), { storage: "cache" });
    passTime();
    before(app.cache, "list", () => app.create("Photo", { image: JSON.stringify(cached) }));
    expect((await forced(app)).counts.expired).toBe(1);
    expect(await (await app.image(1)).text()).toBe("A");
  });

  it("lets the app win over a promotion", async () => {
    const app = await startApp({ jobs: lostJobs });
    await app.add("A");
    passTime();
    before(app.store, "copyFrom", () => app.replace(1, file("B")));
    expect(await forced(app)).toMatchObject({ ok: true, promoted: 0 });
    expect([await (await app.image(1)).text(), await idsIn(app.store)]).toEqual(["B", []]);
  });
});

describe("failures", () => {
  it("keeps the cached file of a row that cannot be promoted, and reports one that has lost it", async () => {
    const app = await startApp({ jobs: lostJobs, process: [() => Promise.reject(new Error("broken"))] });
    const [{ image }, lost] = [await app.add("A"), await app.add("B")];
    await lost.image.delete();
    passTime();
    const { ok, findings } = await forced(app, { concurrency: 1 });
    const messages = findings.filter(({ kind }) => kind === "failed").map(({ message }) => message);
    expect(messages).toEqual([expect.stringContaining("is missing"), expect.stringContaining("broken")]);
    expect([ok, await idsIn(app.cache)]).toEqual([false, [image.id]]);
  });

  it("reports a file that cannot be deleted, and deletes the rest", async () => {
    const app = await startApp({ storages: { store: Object.assign(new MemoryStorage(), { deleteMany: undefined }) } });
    for (const id of "abc") await put(app.store, id);
    passTime();
    vi.spyOn(app.store, "delete").mockRejectedValueOnce(new Error("denied"));
    expect(await forced(app)).toMatchObject({ ok: false, counts: { failed: 1 }, deleted: { files: 2 } });
    expect(await idsIn(app.store)).toEqual(["a"]);
  });

  it("deletes nothing when a table cannot be read, or when it is aborted", async () => {
    const app = await startApp({ shapes: { Photo: [], Logo: [] } });
    await put(app.cache, "expired");
    passTime();
    const controller = new AbortController();
    before(app.store, "list", () => controller.abort());
    await expect(forced(app, { signal: controller.signal })).rejects.toThrow(/abort/);
    await app.query("drop table Logo", []);
    await expect(forced(app)).rejects.toThrow(/no such table/);
    expect(await idsIn(app.cache)).toEqual(["expired"]);
  });
});

it("keeps a bare path's file after the store has changed", async () => {
  const app = await startApp({ storages: { s3: new MemoryStorage() }, store: "s3" });
  await app.add("A");
  await put(app.store, "avatars/cowboy.jpg");
  await put(app.store, "orphan");
  await app.setColumn(1, "avatars/cowboy.jpg");
  await forced(app, { gracePeriod: 0 });
  expect(await idsIn(app.store)).toEqual(["avatars/cowboy.jpg"]);
});
