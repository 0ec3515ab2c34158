import { once } from "node:events";
import { setTimeout as delay } from "node:timers/promises";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { redisUrl, startApp } from "../test/app.ts";
import { redisProxy } from "../test/redis-proxy.ts";
import { startWorker } from "./index.ts";

const eventually = (read) => expect.poll(read, { timeout: 20_000 });

it("refuses to start with no models", () => {
  expect(() => startWorker({ connection: {}, models: [] })).toThrow(/needs `models`/);
});

describe.skipIf(!redisUrl)("on Redis", () => {
  it("promotes and deletes on several workers, and keeps no finished job", async () => {
    const app = await startApp();
    const photos = await Promise.all(Array.from({ length: 20 }, (_, index) => app.create(`photo ${index}`)));
    expect(await app.places()).toEqual(Array(20).fill("cache"));
    app.work();
    app.work();
    await eventually(app.places).toEqual(Array(20).fill("store"));
    expect(await (await photos[7].reload()).image.text()).toBe("photo 7");
    for (const photo of photos) await photo.destroy();
    await eventually(app.stored).toEqual([]);
    await eventually(() => app.inspector.getJobCountByTypes("completed", "failed", "active", "waiting")).toBe(0);
    expect([app.failures, app.saveErrors]).toEqual([[], []]);
  });

  it("tries a failed job again", async () => {
    const error = new Error("busy");
    const app = await startApp({ process: vi.fn().mockRejectedValueOnce(error).mockRejectedValueOnce("no Error") });
    await app.create("A");
    app.work();
    await eventually(app.places).toEqual(["store"]);
    expect(app.failures).toMatchObject([
      { error, attempt: 1, willRetry: true, job: { type: "promote" } },
      { error: { message: "no Error" }, attempt: 2, willRetry: true },
    ]);
  });

  it("backs off before the next attempt", async () => {
    const app = await startApp({ backoff: 600_000, process: () => Promise.reject(new Error("busy")) });
    await app.create("A");
    app.work();
    await eventually(() => app.inspector.getDelayedCount()).toBe(1);
    expect((await app.inspector.getDelayed())[0].delay).toBeGreaterThanOrEqual(300_000);
  });

  it("gives up after the last attempt, leaving the file readable", async () => {
    const app = await startApp({ attempts: 2, process: () => Promise.reject(new Error("broken")) });
    const photo = await app.create("A");
    app.work();
    await eventually(() => app.failures.map(({ willRetry }) => willRetry)).toEqual([true, false]);
    expect([await (await photo.reload()).image.text(), await app.inspector.getFailedCount()]).toEqual(["A", 1]);
  });

  it("does not retry an invalid job, but does retry one that a newer worker could run", async () => {
    const app = await startApp({ attempts: 2 });
    await app.queue.enqueue({ version: 1, type: "promote" });
    await app.queue.enqueue({ version: 2, type: "promote" });
    app.work({ concurrency: 1 });
    await eventually(() => app.failures.map(({ error, willRetry }) => [error.code, willRetry])).toEqual([
      ["invalid_job", false],
      ["unknown_job_version", true],
      ["unknown_job_version", false],
    ]);
  });

  it("finishes the running job when it closes, and starts no other", async () => {
    const gate = Promise.withResolvers();
    const process = vi.fn(() => gate.promise);
    const app = await startApp({ process });
    await app.create("A");
    await app.create("B");
    const worker = app.work({ concurrency: 1 });
    await eventually(() => process.mock.calls.length).toBe(1);
    const closing = worker.close();
    setTimeout(gate.resolve, 100);
    await closing;
    expect(await app.places()).toEqual(["store", "cache"]);
    expect(await app.inspector.getJobCounts("active", "waiting")).toMatchObject({ active: 0, waiting: 1 });
  });

  it("hands back a job that outlasts the close, at no cost in attempts", async () => {
    const process = vi.fn().mockImplementationOnce(async (_file, { signal }) => {
      await once(signal, "abort");
      signal.throwIfAborted();
    });
    const app = await startApp({ attempts: 1, process });
    await app.create("A");
    const worker = app.work();
    await eventually(() => process.mock.calls.length).toBe(1);
    await worker.close({ timeout: 10 });
    expect(await app.inspector.getWaitingCount()).toBe(1);
    app.work();
    await eventually(app.places).toEqual(["store"]);
    expect(app.failures).toEqual([]);
  });

  it("takes over the job of a worker that is gone", async () => {
    const process = vi.fn().mockReturnValueOnce(new Promise(() => {}));
    const app = await startApp({ process });
    await app.create("A");
    const worker = app.work({ stallTimeout: 500 });
    await eventually(() => process.mock.calls.length).toBe(1);
    await worker.close({ timeout: 0 });
    app.work({ stallTimeout: 500 });
    await eventually(app.places).toEqual(["store"]);
  });

  it("leaves no connection open, though a job ends after the close", async () => {
    const proxy = await redisProxy(redisUrl);
    onTestFinished(() => proxy.stop());
    const gate = Promise.withResolvers();
    const process = vi.fn(() => gate.promise);
    const app = await startApp({ process });
    await app.create("A");
    const worker = app.work({ connection: proxy.url });
    await eventually(() => process.mock.calls.length).toBe(1);
    await worker.close({ timeout: 0 });
    gate.resolve();
    await delay(500);
    await eventually(proxy.openSockets).toBe(0);
  });

  it("waits out an outage at its start and one later, and closes during a third", async () => {
    const proxy = await redisProxy(redisUrl);
    onTestFinished(() => proxy.stop());
    const app = await startApp();
    await proxy.stop();
    const worker = app.work({ connection: proxy.url });
    for (const places of [["store"], ["store", "store"]]) {
      await eventually(() => app.failures.splice(0).map(({ error }) => error.code)).toContain("ECONNREFUSED");
      await app.create("A");
      await proxy.restore();
      await eventually(app.places).toEqual(places);
      await proxy.stop();
    }
    await worker.close({ timeout: 600_000 });
  });
});
