import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { runJob, storeDir } from "@holdfast/core";
import { SqlRows } from "@holdfast/core/adapter";
import { FileSystemStorage } from "@holdfast/storage-fs";
import { MemoryStorage } from "@holdfast/storage-memory";
import { afterEach, describe, expect, it, vi } from "vitest";
import { idsIn, lostJobs, ORMS, passTime, put, startApp, temporaryFolder } from "../../test/app.ts";
import { check, sweep } from "../index.ts";

afterEach(() => vi.restoreAllMocks());

const { scan } = SqlRows.prototype;

function skipARow(times) {
  let left = times;
  vi.spyOn(SqlRows.prototype, "scan").mockImplementation(async function* (...parameters) {
    const skipped = left-- > 0 ? 1 : 0;
    for await (const page of scan.apply(this, parameters)) yield page.slice(skipped);
  });
}

it("reads the rows again when a scan falls short of the count, and refuses when every scan does", async () => {
  const app = await startApp();
  for (const text of ["A", "B"]) await app.add(text);
  passTime();
  const options = { models: app.models, apply: true, force: true };
  skipARow(2);
  expect(await sweep(options)).toMatchObject({ ok: true, rows: 2, deleted: { files: 0 } });
  skipARow(Number.POSITIVE_INFINITY);
  expect(await sweep(options)).toMatchObject({
    ok: false,
    refusal: { code: "incomplete_scan" },
    deleted: { files: 0 },
  });
  expect((await check({ models: app.models })).findings).toContainEqual(
    expect.objectContaining({ kind: "failed", model: "Photo" }),
  );
});

it("refuses to empty a cache beside a database with no rows, until it is forced", async () => {
  const { models, cache } = await startApp();
  await put(cache, "named-elsewhere");
  passTime();
  expect(await sweep({ models, apply: true })).toMatchObject({ refusal: { code: "no_rows" }, deleted: { files: 0 } });
  expect(await sweep({ models, apply: true, force: true })).toMatchObject({ ok: true, deleted: { files: 1 } });
});

it("leaves nothing in one run, however many hard links its own deletions and promotions disturb", async () => {
  const folder = await temporaryFolder();
  const [cache, store] = ["cache", "store"].map(
    (name) => new FileSystemStorage({ directory: join(folder, name), fsync: false }),
  );
  const app = await startApp({ storages: { cache, store }, jobs: lostJobs });
  await app.add("stuck");
  await store.copyFrom(cache, (await app.image(1)).id, "left-by-a-crash");
  for (let index = 0; index < 120; index++) {
    await put(cache, `${index}`);
    for (const link of ["a", "b"]) await store.copyFrom(cache, `${index}`, `${link}-${index}`);
  }
  await sleep(30);
  expect(await sweep({ models: app.models, apply: true, force: true, gracePeriod: 0 })).toMatchObject({ promoted: 1 });
  expect([await idsIn(cache), await idsIn(store)]).toEqual([[], [(await app.image(1)).id]]);
});

describe.each(ORMS)("on %s", (orm) => {
  it.each([
    ["falls back on another", ({ tenant }) => tenant ?? "cache"],
    ["throws", ({ tenant }) => tenant.toLowerCase()],
  ])("says that a row may be stuck when the `cache` function, without its context, %s", async (_how, pick) => {
    const app = await startApp({ orm, cache: ({ context }) => pick(context), storages: { acme: new MemoryStorage() } });
    for (const [index, storage] of ["acme", "store"].entries()) {
      await app.create("Photo", {});
      await app.setColumn(
        index + 1,
        (await app.uploader.extend({ cache: "cache" }).upload(Buffer.from("A"), { storage })).data,
      );
    }
    passTime();
    const findings = [{ kind: "failed", key: { id: 1 }, message: expect.stringContaining("context") }];
    for (const command of [check, sweep])
      expect(await command({ models: app.models })).toMatchObject({ ok: false, findings });
  });

  it.each([undefined, storeDir("same")])(
    "runs a delete job in its own database's storages, with the location %s",
    async (location) => {
      const queued = [];
      const start = () => startApp({ orm, location, jobs: { enqueue: async (job) => queued.push(job) } });
      const [first, second] = [await start(), await start()];
      const models = [...first.models, ...second.models];
      await first.create("Photo", {});
      for (const app of [first, second]) await app.add("A");
      for (const job of queued.splice(0)) await runJob(job, { models });
      await second.replace(1, null);
      for (const _run of [1, 2]) await runJob(queued[0], { models });
      expect([await (await first.image(2)).text(), await idsIn(second.store)]).toEqual(["A", []]);
    },
  );
});
