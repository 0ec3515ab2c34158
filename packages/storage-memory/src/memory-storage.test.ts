import { FileNotFoundError, listFiles } from "@holdfast/core";
import { checkStorage } from "@holdfast/storage-conformance";
import * as fc from "fast-check";
import { expect, it } from "vitest";
import { MemoryStorage } from "./index.js";

const bytes = Buffer.from("content");

it("keeps the storage contract", async () => {
  const { passed } = await checkStorage(new MemoryStorage({ publicUrl: "/files" }));
  expect(passed).toEqual(expect.arrayContaining(["read", "copy-from", "address"]));
});

it("has URLs only when given a publicUrl", () => {
  expect(new MemoryStorage().url("a.txt")).toBeNull();
  expect(new MemoryStorage({ publicUrl: "/files" }).url("a b/c.txt")).toBe("/files/a%20b/c.txt");
  expect(new MemoryStorage({ publicUrl: (path, { host }) => `${host}/${path}` }).url("a", { host: "h" })).toBe("h/a");
});

it("copies from another memory storage, which it shares nothing with", async () => {
  const [cache, store] = [new MemoryStorage(), new MemoryStorage()];
  await cache.put("a", bytes);
  expect(await store.copyFrom(cache, "a", "a")).toBe(true);
  expect(store.address("a")).not.toBe(cache.address("a"));
  cache.clear();
  expect(await cache.list()).toEqual({ files: [] });
  await expect(cache.read("a")).rejects.toThrow(FileNotFoundError);
  expect(await store.read("a")).toEqual(bytes);
});

it("lists what it holds after any run of puts, deletes and listings", async () => {
  const steps = fc.array(fc.tuple(fc.constantFrom("put", "delete", "list"), fc.stringMatching(/^[ab]{1,3}$/)), {
    size: "medium",
  });
  const property = fc.asyncProperty(steps, async (run) => {
    const storage = new MemoryStorage();
    const held = new Set<string>();
    for (const [step, id] of run) {
      if (step === "put") await storage.put(id, bytes).then(() => held.add(id));
      else if (step === "delete") await storage.delete(id).then(() => held.delete(id));
      else
        expect(await idsOf(storage, id.slice(1), 2)).toEqual(
          [...held].filter((one) => one.startsWith(id.slice(1))).sort(),
        );
    }
  });
  await fc.assert(property, { seed: 1 });
});

it("pages through thousands of files", async () => {
  const storage = new MemoryStorage();
  const ids = Array.from({ length: 2500 }, (_, index) => `${index}`);
  for (const id of ids) await storage.put(id, bytes);
  expect((await storage.list()).files).toHaveLength(1000);
  expect(await idsOf(storage)).toEqual(ids.sort());
});

async function idsOf(storage: MemoryStorage, prefix?: string, limit?: number): Promise<string[]> {
  const ids = [];
  for await (const { id } of listFiles(storage, { prefix, limit })) ids.push(id);
  return ids;
}
