import { existsSync, readdirSync, readlinkSync, truncateSync } from "node:fs";
import { createUploader, fromBytes, type UploadedFile } from "@holdfast/core";
import express from "express";
import { expect, it, vi } from "vitest";
import { listen } from "../test/servers.js";
import { bytesOf, diskStorage, pattern } from "../test/uploaders.js";
import { sendFile } from "./index.js";

const LARGE = 40 * 1024 * 1024;
const hasProc = existsSync("/proc/self/fd");

async function serve(content: Buffer) {
  const store = diskStorage();
  const file = await createUploader({ storages: { store } }).upload(fromBytes(content));
  const outcomes: Promise<unknown>[] = [];
  const app = express().get("/", (request, response) => {
    outcomes.push(sendFile(file, request, response).catch((error) => error.code));
  });
  return { file, outcomes, path: store.localPath(file.id), url: await listen(app) };
}

function isOpen({ id }: UploadedFile): boolean {
  const links = readdirSync("/proc/self/fd").map((descriptor) => `/proc/self/fd/${descriptor}`);
  return links.some((link) => existsSync(link) && readlinkSync(link).includes(id));
}

it.each([0, 1, 512 * 1024, 512 * 1024 + 1, 3_000_000])("sends %i bytes with no stream", async (size) => {
  const { url, file } = await serve(pattern(size));
  const reads = [vi.spyOn(file, "open"), vi.spyOn(file, "bytes")];
  expect((await bytesOf(await fetch(url))).equals(pattern(size))).toBe(true);
  for (const read of reads) expect(read).not.toHaveBeenCalled();
});

it("gives each of many clients its own bytes, though buffers are shared", async () => {
  const content = pattern(8_000_000);
  const { url } = await serve(content);
  const ask = (start: number) => fetch(url, { headers: { range: `bytes=${start}-` } });
  const stalled = await ask(0);
  const starts = Array.from({ length: 40 }, (_, index) => content.length - 1 - index * 33_333);
  await Promise.all(
    starts.map(async (start) => expect((await bytesOf(await ask(start))).equals(content.subarray(start))).toBe(true)),
  );
  expect((await bytesOf(stalled)).equals(content)).toBe(true);
});

it("reuses no buffer under middleware that keeps chunks", async () => {
  const { file } = await serve(pattern(2_000_000));
  const url = await listen((request, response) => {
    const kept: Buffer[] = [];
    const end = response.end.bind(response);
    Object.assign(response, { write: (chunk: Buffer) => kept.push(chunk) > 0, end: () => end(Buffer.concat(kept)) });
    void sendFile(file, request, response);
  });
  expect((await bytesOf(await fetch(url))).equals(pattern(2_000_000))).toBe(true);
});

it.skipIf(!hasProc)("closes the file when the client hangs up, and when all is sent", async () => {
  const { url, file, outcomes } = await serve(pattern(LARGE));
  const response = await fetch(url);
  expect(isOpen(file)).toBe(true);
  await response.body?.cancel();
  await bytesOf(await fetch(url, { headers: { range: "bytes=0-9" } }));
  expect(await Promise.all(outcomes)).toEqual([undefined, undefined]);
  await vi.waitFor(() => expect(isOpen(file)).toBe(false), 5000);
});

it("breaks the connection when the file shrinks under it", async () => {
  const { url, path, outcomes } = await serve(pattern(LARGE));
  const response = await fetch(url);
  truncateSync(path, 10);
  await expect(bytesOf(response)).rejects.toThrow();
  expect(await outcomes[0]).toBe("size_mismatch");
});

it("notices a file that is replaced or deleted after it was measured", async () => {
  const { url, file } = await serve(pattern(10));
  const stale = await file.stat();
  const stat = vi.spyOn(file, "stat");
  await file.replace(fromBytes("longer than before"));
  stat.mockResolvedValueOnce(stale);
  expect(await (await fetch(url)).text()).toBe("longer than before");
  await file.delete();
  stat.mockResolvedValueOnce(stale);
  expect((await fetch(url)).status).toBe(404);
});
