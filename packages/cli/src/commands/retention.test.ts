import { createUploader, runJob } from "@holdfast/core";
import { MemoryStorage } from "@holdfast/storage-memory";
import { describe, expect, it, vi } from "vitest";
import { file, HOUR, idsIn, ORMS, passTime, put, startApp } from "../../test/app.ts";
import { check, move, regenerate, sweep } from "../index.ts";

const DAY = 24 * HOUR;
const retention = "30d";
const derivatives = async (original) => ({ small: file(`small ${await original.bytes()}`) });
const sweepAfter = (days, { models }, options = {}) => {
  passTime(days * DAY + HOUR);
  return sweep({ models, apply: true, force: true, ...options });
};
const filesIn = async (storage) => (await idsIn(storage)).filter((id) => !id.startsWith("holdfast-notes/"));

describe.each(ORMS)("on %s", (orm) => {
  it("opens every row's files when the database is restored to an earlier state", async () => {
    const app = await startApp({ orm, retention, derivatives, storages: { archive: new MemoryStorage() } });
    const { models } = app;
    for (const text of ["A", "B", "C", "D"]) await app.add(text);
    await app.query("create table backup as select * from Photo", []);
    await app.replace(1, file("new"));
    await app.replace(2, null);
    await app.query("delete from Photo where id = 3", []);
    await regenerate({ models, what: "derivatives" });
    await move({ models, to: "archive" });
    for (const days of [1, 28]) expect((await sweepAfter(days, app)).deleted.files).toBe(0);

    await app.query("delete from Photo", []);
    await app.query("insert into Photo select * from backup", []);
    expect(await sweepAfter(2, app)).toMatchObject({ ok: true, deleted: { files: 4 }, waiting: { files: 4 } });
    await sweepAfter(30, app);
    const images = await Promise.all([1, 2, 3, 4].map((id) => app.image(id)));
    const texts = await Promise.all(images.flatMap((image) => [image.text(), image.derivatives.small.text()]));
    expect(texts).toEqual(["A", "B", "C", "D"].flatMap((text) => [text, `small ${text}`]));
    expect([(await idsIn(app.store)).length, await idsIn(app.archive), (await check({ models })).ok]).toEqual([
      8,
      [],
      true,
    ]);
  });
});

it("counts the period from the sweep that first finds a file unnamed, and reports what waits", async () => {
  const app = await startApp({ retention });
  await app.add("old");
  await app.replace(1, file("new"));
  const waiting = { files: 1, bytes: 3 };
  expect(await sweepAfter(100, app, { apply: false })).toMatchObject({ waiting });
  expect(await idsIn(app.store)).toHaveLength(2);
  for (const days of [0, 29])
    expect(await sweepAfter(days, app, { force: false })).toMatchObject({ ok: true, waiting });
  expect(await check({ models: app.models })).toMatchObject({ ok: true, waiting, counts: { orphan: 0 } });
  passTime(DAY);
  expect(await check({ models: app.models })).toMatchObject({ waiting: { files: 0 }, counts: { orphan: 1 } });
  expect(await sweepAfter(0, app)).toMatchObject({ deleted: { files: 1, bytes: 3 } });
  expect(await idsIn(app.store)).toEqual([(await app.image(1)).id]);
});

it("loses nothing to wrong sweeps, in the store or the cache, as long as a right one comes between", async () => {
  const app = await startApp({ retention, shapes: { Photo: [], Scan: [{}, { hooks: false }] } });
  const staging = await startApp({ retention, storages: { cache: app.cache, store: app.store } });
  await app.add("stored");
  await app.add("cached", { model: "Scan" });
  for (const [days, database] of [
    [1, staging],
    [20, app],
    [20, staging],
    [20, staging],
  ])
    await sweepAfter(days, database);
  expect([await (await app.image(1)).text(), await (await app.image(1, "Scan")).text()]).toEqual(["stored", "cached"]);
});

it.each([
  ["lost", (storage, id) => storage.delete(id)],
  ["damaged", (storage, id) => put(storage, id, "\0 nonsense")],
  [
    "joined by another sweep's, which lack the file",
    (storage) => put(storage, `holdfast-notes/unnamed-${"0".repeat(32)}.txt`),
  ],
])("only starts the period again when the notes are %s", async (_what, harm) => {
  const app = await startApp({ retention });
  await app.add("A");
  await put(app.store, "orphan");
  await sweepAfter(1, app);
  await harm(
    app.store,
    (await idsIn(app.store)).find((id) => id.startsWith("holdfast-notes/")),
  );
  const deleted = [];
  for (const days of [30, 30]) deleted.push((await sweepAfter(days, app)).deleted.files);
  expect([deleted, (await idsIn(app.store)).length]).toEqual([[0, 1], 1]);
});

it("makes no request for each waiting file, and keeps their ids out of the notes", async () => {
  const app = await startApp({ retention });
  await app.add("A");
  for (let index = 0; index < 200; index++) await put(app.store, `secret-${index}`);
  const calls = ["put", "open", "stat", "delete"].map((method) => vi.spyOn(app.store, method));
  for (const days of [1, 1]) await sweepAfter(days, app);
  expect(calls.map(({ mock }) => mock.calls.length)).toEqual([1, 1, 0, 0]);
  const notes = await (await app.store.open(calls[0].mock.calls[0][0])).toArray();
  expect([notes.join("").includes("secret"), (await filesIn(app.store)).length]).toEqual([false, 201]);
});

it("enqueues no deletion, and runs none that was queued before the option was set", async () => {
  const queued = [];
  const app = await startApp({ retention, jobs: { enqueue: async (job) => queued.push(job) } });
  await app.add("A");
  await runJob(queued.pop(), app);
  const old = await app.image(1);
  await app.replace(1, null);
  const job = { version: 1, type: "delete", model: "Photo", key: { id: 1 }, name: "image", files: [old.data] };
  await runJob(job, app);
  expect([queued, await old.text()]).toEqual([[], "A"]);
});

it.each(["30", "a month", -1, Number.POSITIVE_INFINITY])("refuses a retention of %j", (retention) => {
  expect(() => createUploader({ retention })).toThrow("`retention` must be a number of seconds");
});
