import { MemoryStorage } from "@holdfast/storage-memory";
import { describe, expect, it, vi } from "vitest";
import { before, file, idsIn, ORMS, put, startApp } from "../../test/app.ts";
import { check, move } from "../index.ts";

describe.each(ORMS)("on %s", (orm) => {
  async function withArchive(options) {
    const derivatives = () => ({ small: file("small") });
    const app = await startApp({ orm, storages: { archive: new MemoryStorage() }, derivatives, ...options });
    await app.add("AAA");
    await app.add("BBB", { title: "hidden" });
    const run = (more) => move({ models: app.models, from: "store", to: "archive", concurrency: 1, ...more });
    const isClean = async () => (await check({ models: app.models, gracePeriod: 0 })).ok;
    return { ...app, run, isClean };
  }

  it("moves originals and derivatives under their ids, once", async () => {
    const app = await withArchive();
    const ids = await idsIn(app.store);
    expect(await app.run()).toMatchObject({ ok: true, updated: 2 });
    expect([await idsIn(app.store), await idsIn(app.archive), await app.isClean()]).toEqual([[], ids, true]);
    expect(await app.run()).toMatchObject({ updated: 0, unchanged: 2 });
  });

  it("gives files their new locations, once", async () => {
    const location = vi.fn((_file, { defaultId }) => defaultId);
    const app = await withArchive({ location });
    location.mockImplementation((_file, { key, derivative }) => `photos/${key.id}/${derivative ?? "original"}`);
    expect((await app.run({ to: undefined, relocate: true })).updated).toBe(2);
    expect(await idsIn(app.store)).toEqual([1, 2].flatMap((id) => [`photos/${id}/original`, `photos/${id}/small`]));
    expect((await app.run({ to: undefined, relocate: true })).unchanged).toBe(2);
  });

  it("can be stopped and run again", async () => {
    const app = await withArchive();
    const controller = new AbortController();
    before(app.store, "delete", () => before(app.archive, "stat", () => controller.abort()));
    await expect(app.run({ signal: controller.signal })).rejects.toThrow(/abort/);
    expect(await app.isClean()).toBe(true);
    expect(await app.run()).toMatchObject({ updated: 1, unchanged: 1 });
    expect([await idsIn(app.store), await app.isClean()]).toEqual([[], true]);
  });

  it("keeps the original when the copy has other bytes", async () => {
    const app = await withArchive();
    before(app.archive, "stat", (id) => put(app.archive, id, "AAB"));
    const report = await app.run();
    expect(report).toMatchObject({ ok: false, updated: 1, findings: [{ kind: "failed", key: { id: 1 } }] });
    const image = await app.image(1);
    expect([image.storageKey, await image.text(), await app.isClean()]).toEqual(["store", "AAA", true]);
  });

  it("fails for a row whose record does not load, so that nobody retires its storage", async () => {
    const app = await withArchive();
    for (const model of app.models) vi.spyOn(model, "find").mockResolvedValue(null);
    expect(await app.run()).toMatchObject({ ok: false, updated: 0, skipped: 0, counts: { failed: 2 } });
  });

  it("lets the app's replacement win", async () => {
    const app = await withArchive();
    before(app.archive, "stat", () => app.replace(1, file("new")));
    expect(await app.run()).toMatchObject({ ok: true, updated: 1, skipped: 1 });
    expect([await (await app.image(1)).text(), await app.isClean()]).toEqual(["new", true]);
  });
});

it.each([
  [{ from: "store" }, /needs `to`, `relocate` or both/],
  [{ to: "nowhere" }, /has a storage "nowhere"/],
  [{ from: "nowhere", to: "store" }, /has a storage "nowhere"/],
  [{ to: "cache" }, /is a cache/],
])("refuses the route %j", async (route, message) => {
  const { models } = await startApp();
  await expect(move({ models, ...route })).rejects.toThrow(message);
});
