import { createHash } from "node:crypto";
import { checksum } from "@holdfast/metadata";
import { MemoryStorage } from "@holdfast/storage-memory";
import { describe, expect, it, vi } from "vitest";
import { before, file, lostJobs, ORMS, passTime, put, startApp } from "../../test/app.ts";
import { check } from "../index.ts";

const kinds = ({ findings }) => findings.map(({ kind, key, id }) => [kind, key?.id ?? id]);

describe.each(ORMS)("on %s", (orm) => {
  it("adds up the space of every row, hidden ones included, from the listing alone", async () => {
    const app = await startApp({ orm, shapes: { Photo: [{ derivatives: () => ({ small: file("s") }) }], Logo: [] } });
    await app.add("12345");
    await app.add("123", { title: "hidden" });
    await app.create("Photo", {});
    await app.add("12", { model: "Logo" });
    passTime();
    const stat = vi.spyOn(app.store, "stat");
    const report = await check({ models: app.models });
    expect(report).toMatchObject({ ok: true, rows: 4, findings: [] });
    expect(report.usage.toSorted((one, other) => other.bytes - one.bytes)).toEqual([
      { model: "Photo", attachment: "image", files: 4, bytes: 10 },
      { model: "Logo", attachment: "image", files: 1, bytes: 2 },
    ]);
    expect(stat).not.toHaveBeenCalled();
  });

  it("finds each kind of trouble, and changes nothing", async () => {
    const app = await startApp({ orm, shapes: { Photo: [], Upload: [{ jobs: lostJobs }] } });
    const [missing, truncated] = [await app.add("A"), await app.add("BBB")];
    for (const _ of [3, 4, 5]) await app.create("Photo", {});
    await app.store.delete(missing.image.id);
    await put(app.store, truncated.image.id, "B");
    await app.setColumn(3, '{"id":');
    await app.setColumn(4, { id: "a", storage: "elsewhere" });
    await app.setColumn(5, { id: "a//b", storage: "store" });
    await app.add("stuck", { model: "Upload" });
    await put(app.store, "orphan");
    await put(app.cache, "expired");
    passTime();
    await app.add("waiting", { model: "Upload" });
    await put(app.store, "young");

    const state = await app.dump();
    const report = await check({ models: app.models });
    expect(kinds(report)).toEqual([
      ["missing", 1],
      ["wrong_size", 2],
      ["unreadable", 3],
      ["unreadable", 4],
      ["unreadable", 5],
      ["stuck", 1],
      ["orphan", "orphan"],
      ["expired", "expired"],
    ]);
    expect(report.findings[0]).toMatchObject({ model: "Photo", attachment: "image", id: missing.image.id });
    expect([report.ok, await app.dump()]).toEqual([false, state]);
  });

  it("pages through more rows than one query gives", async () => {
    const app = await startApp({ orm });
    const stamps = orm === "sequelize" ? [", createdAt, updatedAt", ", '2020-01-01', '2020-01-01'"] : ["", ""];
    await app.query(
      `insert into Photo (image_data${stamps[0]}) with recursive n(i) as (select 1 union all select i + 1 from n where i < 2100) select 'old/' || i${stamps[1]} from n`,
      [],
    );
    for (let index = 1; index < 2100; index++) await put(app.store, `old/${index}`, "abc");
    const report = await check({ models: app.models });
    expect([report.rows, kinds(report), report.usage[0].bytes]).toEqual([2100, [["missing", 2100]], 2099 * 3]);
  });
});

it("compares checksums on request, in hex or base64", async () => {
  const app = await startApp({ metadata: [checksum()] });
  const [flipped, shrine, bare] = [await app.add("AAA"), await app.add("B"), await app.add("C"), await app.add("D")];
  await put(app.store, flipped.image.id, "AAB");
  await app.setColumn(2, { ...shrine.image.data, metadata: { md5: createHash("md5").update("B").digest("base64") } });
  await app.setColumn(3, { ...bare.image.data, metadata: {} });
  expect((await check({ models: app.models })).ok).toBe(true);
  const report = await check({ models: app.models, checksums: true });
  expect([kinds(report), report.withoutChecksum]).toEqual([[["wrong_checksum", 1]], 1]);
});

it("does not call a file missing because the app replaced it meanwhile", async () => {
  const app = await startApp();
  await app.add("A");
  before(app.store, "list", () => app.replace(1, file("B")));
  before(app.store, "stat", () => app.replace(1, file("C")));
  expect(await check({ models: app.models })).toMatchObject({ ok: true, findings: [] });
  expect(await (await app.image(1)).text()).toBe("C");
});

it("leaves promotion to an app that has `hooks: false`, and takes expired files for no trouble", async () => {
  const app = await startApp({ shapes: { Photo: [{}, { hooks: false }] } });
  await app.add("A");
  await put(app.cache, "old");
  passTime();
  expect(await check({ models: app.models })).toMatchObject({ ok: true, counts: { stuck: 0, expired: 1 } });
});

it("reports a file that cannot be read, and goes on", async () => {
  const app = await startApp({ metadata: [checksum()] });
  await app.add("A");
  vi.spyOn(app.store, "open").mockRejectedValue(new Error("denied"));
  const { ok, findings } = await check({ models: app.models, checksums: true });
  expect([ok, findings]).toMatchObject([false, [{ kind: "failed", message: "denied" }]]);
});

it("passes over a row that is deleted while a function picks its cache", async () => {
  const cache = ({ record }) => `cache-${record.title}`;
  const app = await startApp({ cache, findStorage: () => new MemoryStorage() });
  await app.add("A", { title: "a" });
  await app.add("B", { title: "b" });
  before(app.models[0], "find", () => app.query("delete from Photo where id = 1", []));
  expect(await check({ models: app.models })).toMatchObject({ ok: true, rows: 1 });
});

it("counts every finding and lists the first `limit`", async () => {
  const app = await startApp();
  for (const id of "abcde") await put(app.store, id);
  const onFinding = vi.fn();
  const { counts, findings } = await check({ models: app.models, gracePeriod: 0, limit: 2, onFinding });
  expect([counts.orphan, findings.length, onFinding.mock.calls.length]).toEqual([5, 2, 5]);
});

it("refuses bad options", async () => {
  const { models } = await startApp();
  await expect(check({ models: [] })).rejects.toThrow(/no `models`/);
  await expect(check({ models: [class Photo {}] })).rejects.toThrow(/attachedModels/);
  await expect(check({ models, gracePeriod: -1 })).rejects.toThrow(/`gracePeriod` must be/);
  await expect(check({ models, checksum: true })).rejects.toThrow(/not an option/);
});
