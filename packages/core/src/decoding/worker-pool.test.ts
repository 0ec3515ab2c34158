import { execFileSync } from "node:child_process";
import { availableParallelism } from "node:os";
import { expect, it } from "vitest";
import { WorkerPool } from "../decoder.js";

const file = new URL("../../test/worker.mjs", import.meta.url);
const pool = new WorkerPool<string, unknown, number, number>(file);

it("reuses its thread, also after a refusal and a declined question", async () => {
  const thread = await pool.run("id");
  await expect(pool.run("refuse")).rejects.toMatchObject({ name: "DecodeError", code: "password_protected" });
  const failure = new Error("The storage is down.");
  await expect(pool.run("ask", { answer: () => Promise.reject(failure) })).rejects.toBe(failure);
  expect(await pool.run("ask", { answer: async (question) => question * 10 })).toEqual([10, 20]);
  expect(await pool.run("id")).toBe(thread);
});

it("has a thread for each core at most", async () => {
  const threads = await Promise.all(Array.from({ length: 20 }, () => pool.run("id")));
  expect(new Set(threads).size).toBe(Math.min(availableParallelism(), 4));
});

it.each([
  ["spin", () => ({ timeout: 50 }), { code: "decoder_timeout" }],
  ["spin", () => ({ signal: AbortSignal.timeout(50) }), { name: "TimeoutError" }],
  ["trap", () => ({}), { code: "image_corrupt", message: "made its decoder fail (unreachable)." }],
  ["exit", () => ({}), { code: "image_corrupt" }],
  ["read", () => ({}), { code: "ENOENT" }],
])("ends a thread that is told to %s, and goes on with another", async (task, options, error) => {
  const thread = await pool.run("id");
  await expect(pool.run(task, options())).rejects.toMatchObject(error);
  expect(await pool.run("id")).not.toBe(thread);
});

it("starts nothing for a signal that has aborted", async () => {
  await expect(pool.run("spin", { signal: AbortSignal.abort("no") })).rejects.toBe("no");
});

it("says what to do when its file is not there", async () => {
  await expect(new WorkerPool(new URL("absent.js", file)).run("id")).rejects.toMatchObject({
    code: "decoder_unavailable",
    message: expect.stringContaining("serverExternalPackages"),
  });
});

it("keeps the process alive while it works, and no longer", () => {
  const script = `import { WorkerPool } from "${new URL("../dist/decoder.js", file)}";
    const pool = new WorkerPool(new URL("${file}"));
    await pool.run("spin", { timeout: 100 }).catch((error) => console.log(error.code));
    console.log(typeof (await pool.run("id")), typeof (await pool.run("id")));`;
  const output = execFileSync(process.execPath, ["--input-type=module", "--eval", script], { timeout: 20_000 });
  expect(String(output)).toBe("decoder_timeout\nnumber number\n");
});
