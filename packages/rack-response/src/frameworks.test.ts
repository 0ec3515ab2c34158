import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { createUploader, fromBytes, type Storage, type UploadedFile } from "@holdfast/core";
import express from "express";
import Fastify from "fastify";
import { Hono } from "hono";
import { describe, expect, it, vi } from "vitest";
import { listen, listenFastify, listenHono, mounts } from "../test/servers.js";
import { bytesOf, diskStorage, pattern, SECRET } from "../test/uploaders.js";
import { downloadHandler, downloadUrl, sendFile, toRackResponse, toResponse } from "./index.js";

const LARGE = 40 * 1024 * 1024;

async function stored(size: number) {
  const disk = diskStorage();
  const [open, read] = [vi.fn(disk.open.bind(disk)), vi.fn(disk.read.bind(disk))];
  // With no localPath, as on S3, every read goes through these two. disk-body.test.ts covers the other way.
  const store: Storage = {
    open,
    read,
    put: disk.put.bind(disk),
    stat: disk.stat.bind(disk),
    delete: disk.delete.bind(disk),
    list: disk.list.bind(disk),
    url: () => null,
  };
  const uploader = createUploader({ storages: { store } });
  const file = await uploader.upload(
    fromBytes(pattern(size), { filename: "отчёт 2026.pdf", contentType: "application/pdf" }),
  );
  return { uploader, file, open, read };
}

type Stored = Awaited<ReturnType<typeof stored>>;

const servers: Record<string, (stored: Stored) => Promise<string>> = {
  "sendFile in node:http": ({ file }) =>
    listen((request, response) => sendFile(file, request, response).catch(() => {})),
  "sendFile in Express": ({ file }) =>
    listen(
      express()
        .set("env", "test")
        .get("/", (request, response) => sendFile(file, request, response)),
    ),
  "toRackResponse in node:http": ({ file }) =>
    listen(async (request, response) => {
      const [status, headers, body] = await toRackResponse(file, { request });
      await pipeline(body, response.writeHead(status, headers)).catch(() => {});
    }),
  "toRackResponse in Fastify": ({ file }) =>
    listenFastify(
      Fastify().get("/", async (request, reply) => {
        const [status, headers, body] = await toRackResponse(file, { request });
        return reply.code(status).headers(headers).send(body);
      }),
    ),
  "toResponse in Hono": ({ file }) => listenHono(new Hono().get("/", (c) => toResponse(file, c.req.raw))),
};
for (const [name, mount] of Object.entries(mounts)) {
  servers[`downloadHandler in ${name}`] = async ({ uploader, file }) =>
    downloadUrl(file, {
      baseUrl: `${await mount(downloadHandler(uploader, { secrets: SECRET }))}/files`,
      secrets: SECRET,
    });
}

describe.each(Object.entries(servers))("%s", (_name, serve) => {
  it.each([0, 1000, 3_000_000])("sends a file of %i bytes", async (size) => {
    const response = await fetch(await serve(await stored(size)));
    expect(response.status).toBe(200);
    expect(Object.fromEntries(response.headers)).toMatchObject({
      "content-length": String(size),
      "content-type": "application/pdf",
      "content-disposition": `inline; filename="otchet 2026.pdf"; filename*=UTF-8''%D0%BE%D1%82%D1%87%D1%91%D1%82%202026.pdf`,
      "x-content-type-options": "nosniff",
      "accept-ranges": "bytes",
    });
    expect((await bytesOf(response)).equals(pattern(size))).toBe(true);
  });

  it("answers ranges as RFC 9110 says", async () => {
    const url = await serve(await stored(1000));
    for (const [range, status, contentRange, from, to] of [
      ["bytes=0-1", 206, "bytes 0-1/1000", 0, 2],
      ["bytes=-100", 206, "bytes 900-999/1000", 900, 1000],
      ["bytes=900-2000", 206, "bytes 900-999/1000", 900, 1000],
      ["bytes=-5000", 206, "bytes 0-999/1000", 0, 1000],
      ["bytes=1000-", 416, "bytes */1000", 0, 0],
      ["bytes=x", 200, null, 0, 1000],
      ["lines=0-1", 200, null, 0, 1000],
      ["bytes=0-1,5-6", 200, null, 0, 1000],
    ] as const) {
      const response = await fetch(url, { headers: { range } });
      expect([range, response.status, response.headers.get("content-range")]).toEqual([range, status, contentRange]);
      expect(await bytesOf(response)).toEqual(pattern(1000).subarray(from, to));
    }
  });

  it("opens nothing for HEAD and 304", async () => {
    const files = await stored(1000);
    const url = await serve(files);
    const head = await fetch(url, { method: "HEAD" });
    expect([head.status, head.headers.get("content-length")]).toEqual([200, "1000"]);
    const etag = head.headers.get("etag") as string;
    const again = await fetch(url, { headers: { "if-none-match": etag } });
    expect([again.status, again.headers.get("etag")]).toEqual([304, etag]);
    expect(files.open.mock.calls.length + files.read.mock.calls.length).toBe(0);
  });

  it("answers 404 for a missing file", async () => {
    const files = await stored(10);
    await files.file.delete();
    const response = await fetch(await serve(files));
    expect([response.status, response.headers.get("content-disposition")]).toEqual([404, null]);
  });

  it("reads no faster than the client, and closes the storage's stream when the client hangs up", async () => {
    const files = await stored(LARGE);
    const reader = (await fetch(await serve(files))).body?.getReader();
    await reader?.read();
    const stream = await files.open.mock.results[0]?.value;
    expect(stream.destroyed).toBe(false);
    await reader?.cancel();
    await vi.waitFor(() => expect(stream.closed).toBe(true), 5000);
    expect(stream.bytesRead).toBeLessThan(LARGE);
  });

  it("closes a stream that opens after the client has hung up", async () => {
    const files = await stored(1_000_000);
    const client = new AbortController();
    const stalled = new Readable({ read() {} });
    files.open.mockImplementation(async () => {
      client.abort();
      await new Promise((resolve) => setTimeout(resolve, 50));
      return stalled;
    });
    await expect(fetch(await serve(files), { signal: client.signal })).rejects.toThrow();
    await vi.waitFor(() => expect(stalled.destroyed).toBe(true), 5000);
  });

  it("breaks the connection when the content ends early", async () => {
    vi.spyOn(console, "error").mockImplementation(() => {});
    const files = await stored(1_000_000);
    files.open.mockResolvedValue(Readable.from([pattern(300_000)]));
    await expect(fetch(await serve(files)).then(bytesOf)).rejects.toThrow();
  });
});

describe("sendFile", () => {
  async function outcomeOf(file: UploadedFile, read: (response: Response) => Promise<unknown>): Promise<unknown> {
    let outcome: Promise<unknown> | undefined;
    const url = await listen((request, response) => {
      outcome = sendFile(file, request, response).then(
        () => "resolved",
        (error) => {
          if (response.headersSent) return error.code;
          response.writeHead(503).end();
          return `untouched: ${error.message}`;
        },
      );
    });
    await fetch(url)
      .then(read)
      .catch(() => {});
    return outcome;
  }

  it("resolves when the client hangs up", async () => {
    const { file } = await stored(LARGE);
    expect(await outcomeOf(file, async (response) => response.body?.cancel())).toBe("resolved");
  });

  it("rejects with the response untouched when the storage cannot open the file", async () => {
    const { file, open } = await stored(1_000_000);
    open.mockRejectedValue(new Error("disk on fire"));
    expect(await outcomeOf(file, bytesOf)).toBe("untouched: disk on fire");
  });

  it("rejects when the storage's stream breaks off", async () => {
    const { file, open } = await stored(1_000_000);
    open.mockResolvedValue(
      new Readable({
        read() {
          this.destroy();
        },
      }),
    );
    expect(await outcomeOf(file, bytesOf)).toBe("ERR_STREAM_PREMATURE_CLOSE");
  });

  it("keeps a Cache-Control that the app has set", async () => {
    const { file } = await stored(1);
    const url = await listen((request, response) =>
      sendFile(file, request, response.setHeader("cache-control", "no-store")),
    );
    expect((await fetch(url)).headers.get("cache-control")).toBe("no-store");
  });
});
