import { ConfigurationError } from "@holdfast/core";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { redisUrl, startApp } from "../test/app.ts";
import { redisProxy } from "../test/redis-proxy.ts";
import { createQueue } from "./index.ts";

const job = { version: 1, type: "delete", model: "Photo", key: { id: 1 }, name: "image", files: [] } as const;
/** Longer than a test may run, so that a test passes only if nothing waits for it. */
const NEVER = 600_000;

it.each([
  [undefined, /needs a `connection`/],
  [{ connection: "localhost" }, /`connection` must be/],
  [{ connection: { keyPrefix: "app" } }, /`connection` must be/],
  [{ connection: {}, name: "a:b" }, /`name` must be/],
  [{ connection: {}, attempts: 0 }, /`attempts` must be/],
  [{ connection: {}, retries: 3 }, /`retries` is not an option/],
])("refuses the options %j", (options, message) => {
  expect(() => createQueue(options)).toThrow(ConfigurationError);
  expect(() => createQueue(options)).toThrow(message);
});

describe.skipIf(!redisUrl)("on Redis", () => {
  async function behindProxy(timeout) {
    const proxy = await redisProxy(redisUrl);
    onTestFinished(() => proxy.stop());
    return { proxy, ...(await startApp({ connection: proxy.url, timeout })) };
  }
  const recovery = (queue) => vi.waitFor(() => queue.enqueue(job), { timeout: 20_000 });

  it("delivers the jobs that were on their way when it closed, and takes no more", async () => {
    const { hostname: host, port } = new URL(redisUrl);
    const { queue, inspector } = await startApp({ connection: { host, port: Number(port || 6379) } });
    await Promise.all([...Array.from({ length: 30 }, () => queue.enqueue(job)), queue.close()]);
    expect((await inspector.getWaiting()).map(({ data }) => data)).toEqual(Array(30).fill(job));
    await expect(queue.enqueue(job)).rejects.toThrow(/it was closed/);
  });

  it.each(["was never reached", "is lost later"])("saves without waiting when Redis %s, and recovers", async (when) => {
    const { proxy, queue, create, saveErrors, inspector } = await behindProxy(NEVER);
    if (when === "is lost later") await queue.enqueue(job);
    await proxy.stop();
    for (const text of ["A", "B", "C"]) expect(await (await create(text)).image.text()).toBe(text);
    expect(saveErrors.map(({ code }) => code)).toEqual(Array(3).fill("queue_unavailable"));

    await proxy.restore();
    await recovery(queue);
    await create("D");
    expect((await inspector.getWaiting()).filter(({ name }) => name === "promote")).toHaveLength(1);
  });

  it.each(["from the start", "later"])("gives up on a Redis that goes silent %s, and recovers", async (when) => {
    const { proxy, queue } = await behindProxy(300);
    if (when === "later") await recovery(queue);
    proxy.silence();
    await expect(queue.enqueue(job)).rejects.toMatchObject({ code: "queue_unavailable" });
    await proxy.restore();
    await recovery(queue);
  });

  it("names the cause, and closes while Redis is down", async () => {
    const { proxy, queue } = await behindProxy(NEVER);
    await proxy.stop();
    await expect(queue.enqueue(job)).rejects.toThrow(/ECONNREFUSED/);
    await queue.close();
  });
});
