import { readFile } from "node:fs/promises";
import { DatabaseSync } from "node:sqlite";
import { checkStorage } from "@holdfast/storage-conformance";
import { expect, it } from "vitest";
import { SqliteStorage } from "./sqlite-storage.js";

const storage = new SqliteStorage({ database: new DatabaseSync(":memory:") });

it("keeps the storage contract", async () => {
  expect((await checkStorage(storage)).passed).toContain("if-absent");
});

it("refuses a file over its limit", async () => {
  await expect(storage.put("big", Buffer.alloc(16 * 1024 * 1024 + 1))).rejects.toMatchObject({ code: "row_too_large" });
});

it("is the code that the guide shows", async () => {
  const read = (path: string) => readFile(new URL(path, import.meta.url), "utf8");
  expect(await read("../../../docs/writing-a-storage.md")).toContain(await read("sqlite-storage.ts"));
});
