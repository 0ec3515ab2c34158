import { randomBytes } from "node:crypto";
import type { RequestListener } from "node:http";
import type { LookupFunction } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { brotliCompressSync, deflateSync, gzipSync } from "node:zlib";
import { ConfigurationError, createUploader, logEvents } from "@holdfast/core";
import { MemoryStorage } from "@holdfast/storage-memory";
import { maxSize } from "@holdfast/validation";
import { describe, expect, it, vi } from "vitest";
import { serve } from "../test/serve.js";
import { type FromUrlOptions, fromUrl } from "./index.js";

const LOOPBACK = { allowAddresses: ["127.0.0.1"] };
const newUploader = () => createUploader({ storages: { cache: new MemoryStorage(), store: new MemoryStorage() } });
const toLoopback: LookupFunction = (_, __, callback) => callback(null, [{ address: "127.0.0.1", family: 4 }]);
const ok: RequestListener = (_, response) => response.end("content");
const redirect =
  (location: string): RequestListener =>
  (_, response) =>
    response.writeHead(302, { location }).end();
const answer =
  (body: Buffer | string, headers = {}): RequestListener =>
  (_, response) =>
    response.writeHead(200, headers).end(body);
const endless: RequestListener = (_, response) => {
  const write = () => response.write(Buffer.alloc(65_536));
  response.on("drain", write);
  write();
};

async function attach(url: string, options: FromUrlOptions = {}, uploader = newUploader()) {
  const attacher = uploader.attacher();
  attacher.assign(fromUrl(url, { ...LOOPBACK, ...options }));
  await attacher.validate();
  const cached = (await uploader.storage("cache").list()).files;
  return { file: attacher.file, errors: attacher.errors, code: attacher.errors[0]?.code, cached };
}

describe("a download", () => {
  it("streams the file, with its type and size", async () => {
    const content = randomBytes(3_000_000);
    const server = await serve(answer(content, { "content-type": "Image/PNG; x=1" }));
    const { file } = await attach(` ${server.origin}/a.png\n`);
    expect(file).toMatchObject({ filename: "a.png", mimeType: "image/png", size: content.length });
    expect((await file?.bytes())?.equals(content)).toBe(true);
  });

  it.each([
    ["/d/r%C3%A9sum%C3%A9%201.pdf?name=b.exe#c", undefined, "résumé 1.pdf"],
    ["/100%.txt", undefined, "100%.txt"],
    ["/d/?file=a.png", undefined, null],
    ["/x", 'attachment; filename="../../a b.png"', "a b.png"],
    ["/x", "attachment; filename*=UTF-8''%E2%82%AC%2541.txt; filename=e.txt", "€%41.txt"],
    ["/x", "filename=a%20b.png;", "a b.png"],
    ["/x", 'inline; filename="r\xc3\xa9sum\xc3\xa9.pdf"', "résumé.pdf"],
    ["/a.png", 'attachment; filename=""', "a.png"],
  ])("names %s with the disposition %s", async (path, disposition, filename) => {
    const server = await serve(answer(Buffer.from("x"), disposition ? { "content-disposition": disposition } : {}));
    expect((await attach(server.origin + path)).file?.filename).toBe(filename);
  });

  it("requests the URL as it was given, and a redirect's too", async () => {
    const signed = "/a//b/../%2e/c%2Fd+e{f}?sig=a%2Bb%3d&name=it's&x=[1]|^";
    const server = await serve((request, response) =>
      (request.url === "/go" ? redirect(signed) : ok)(request, response),
    );
    for (const path of [signed, "/go", "/é b?q=ü#top", "?q=1"]) await attach(server.origin + path);
    expect(server.requests.map(({ url }) => url)).toEqual([signed, "/go", signed, "/%C3%A9%20b?q=%C3%BC", "/?q=1"]);
  });

  it.each([
    ["gzip", gzipSync],
    ["br", brotliCompressSync],
    ["deflate", deflateSync],
    ["utf-8", Buffer.from],
  ])("decodes the coding %s", async (coding, encode) => {
    const server = await serve(answer(encode("content"), { "content-encoding": coding }));
    expect(await (await attach(server.origin)).file?.text()).toBe("content");
  });

  it("does not hold a slow storage against the server", async () => {
    const server = await serve(answer(Buffer.alloc(1_000_000)));
    const cache = new MemoryStorage();
    const put = cache.put.bind(cache);
    cache.put = (...args) => sleep(700).then(() => put(...args));
    const { file } = await attach(server.origin, { idleTimeout: 500 }, newUploader().extend({ storages: { cache } }));
    expect(file?.size).toBe(1_000_000);
  });
});

describe("a failure", () => {
  const gzip = { "content-encoding": "gzip" };
  const cutOff =
    (headers: object): RequestListener =>
    (_, response) =>
      response.writeHead(200, { ...headers }).write("part", () => response.destroy());
  const drip: RequestListener = (_, response) => {
    const timer = setInterval(() => response.write("."), 10);
    response.on("close", () => clearInterval(timer));
  };

  it.each<[string, string, RequestListener, FromUrlOptions?]>([
    ["a 404", "url_not_found", (_, response) => response.writeHead(404).end("gone")],
    ["a 500", "url_bad_response", (_, response) => response.writeHead(500).end()],
    ["a part", "url_bad_response", (_, response) => response.writeHead(206).end("part")],
    ["no HTTP", "url_bad_response", ({ socket }) => socket.end("220 ready\r\n")],
    [
      "an upgrade",
      "url_bad_response",
      (_, response) => response.writeHead(101, { connection: "upgrade", upgrade: "x" }).end(),
    ],
    ["a short body", "url_truncated", cutOff({ "content-length": 100 })],
    ["unfinished chunks", "url_truncated", cutOff({})],
    ["a short gzip", "url_truncated", answer(gzipSync(randomBytes(999)).subarray(0, 500), gzip)],
    [
      "a stated size past the cap",
      "file_too_large",
      (_, response) => response.writeHead(200, { "content-length": 2 ** 40 }).write("x"),
    ],
    ["an endless body", "file_too_large", endless, { maxSize: 200_000 }],
    ["a bomb", "file_too_large", answer(gzipSync(Buffer.alloc(20_000_000)), gzip), { maxSize: 200_000 }],
    ["no headers", "url_timed_out", () => {}, { idleTimeout: 50 }],
    ["a stalled body", "url_timed_out", (_, response) => response.write("x"), { idleTimeout: 100 }],
    ["a dripping body", "url_timed_out", drip, { timeout: 200 }],
    ["a redirect to another scheme", "invalid_url", redirect("data:,x")],
  ])("refuses %s as %s, and leaves nothing", async (_, code, listener, options) => {
    const server = await serve(listener);
    expect(await attach(server.origin, options)).toMatchObject({ code, file: null, cached: [] });
    await vi.waitFor(() => expect(server.sockets).toEqual({ opened: 1, open: 0 }));
  });

  it("passes a body exactly at the cap", async () => {
    const server = await serve(ok);
    expect((await attach(server.origin, { maxSize: 7 })).errors).toEqual([]);
    expect((await attach(server.origin, { maxSize: 6 })).errors).toEqual([
      { code: "file_too_large", message: "must not be larger than 6 bytes", params: { max: 6 } },
    ]);
  });

  it("stops at the uploader's own limit", async () => {
    const server = await serve(endless);
    const { errors } = await attach(server.origin, {}, newUploader().extend({ validate: [maxSize("1 MB")] }));
    expect(errors).toMatchObject([{ message: "must not be larger than 1 MB" }]);
    await vi.waitFor(() => expect(server.sockets.open).toBe(0));
  });

  it("refuses what is not an http or https URL", async () => {
    const { port, sockets } = await serve(ok);
    for (const url of ["nonsense", `ftp://127.0.0.1:${port}/`, `//127.0.0.1:${port}/`, import.meta.url, "data:,x"]) {
      expect((await attach(url)).code).toBe("invalid_url");
    }
    expect(sockets.opened).toBe(0);
  });

  it.each<[string, RequestListener]>([
    ["the headers", () => {}],
    ["the body", drip],
  ])("rejects when aborted during %s", async (_, listener) => {
    const server = await serve(listener);
    const stop = new AbortController();
    const upload = newUploader().upload(fromUrl(server.origin, LOOPBACK), { signal: stop.signal });
    await vi.waitFor(() => expect(server.requests).toHaveLength(1));
    stop.abort(new Error("enough"));
    await expect(upload).rejects.toThrow("enough");
    await vi.waitFor(() => expect(server.sockets.open).toBe(0));
  });

  it("replaces the message, and logs no secret", async () => {
    const { port } = await serve((_, response) => response.writeHead(403).end());
    const lines: string[] = [];
    const stop = logEvents({ log: (line) => lines.push(line) });
    const { errors } = await attach(`http://a:SECRET@127.0.0.1:${port}/SECRET?SECRET`, {
      message: ({ status }, code) => `${code} ${status}`,
    });
    stop();
    expect(errors).toEqual([{ code: "url_bad_response", message: "url_bad_response 403", params: { status: 403 } }]);
    expect(lines.join()).toContain("remote_url");
    expect(lines.join()).not.toContain("SECRET");
  });

  it.each([
    { timout: 1 },
    { timeout: Number.POSITIVE_INFINITY },
    { headers: { a: "b\r\nc: d" } },
    { headers: new Headers() },
  ])("refuses the options %j", (options) => {
    expect(() => fromUrl("", options as never)).toThrow(ConfigurationError);
  });
});

describe("retries", () => {
  it.each([
    [3, undefined],
    [4, "url_unreachable"],
  ])("tries four times when %d connections fail", async (failures, code) => {
    const server = await serve((request, response) =>
      server.requests.length > failures ? ok(request, response) : request.socket.destroy(),
    );
    expect((await attach(server.origin)).code).toBe(code);
    expect(server.requests).toHaveLength(4);
  });

  it("retries a lookup that stalls, but not a name that does not exist", async () => {
    const url = `http://files.test:${(await serve(ok)).port}/`;
    const stalled = vi.fn<LookupFunction>();
    expect((await attach(url, { lookup: stalled, connectTimeout: 20, retries: 1 })).code).toBe("url_timed_out");
    expect(stalled).toHaveBeenCalledTimes(2);
    const unknown = vi.fn<LookupFunction>((_, __, callback) =>
      callback(Object.assign(new Error(), { code: "ENOTFOUND" }), []),
    );
    expect((await attach(url, { lookup: unknown })).code).toBe("url_unreachable");
    expect(unknown).toHaveBeenCalledTimes(1);
  });
});

describe("redirects", () => {
  it("follows ten and no more", async () => {
    const server = await serve((request, response) => {
      const left = Number(request.url?.slice(1));
      (left > 0 ? redirect(`${left - 1}`) : ok)(request, response);
    });
    expect((await attach(`${server.origin}/10`)).file?.filename).toBe("0");
    expect((await attach(`${server.origin}/11`)).code).toBe("url_too_many_redirects");
  });

  it("keeps credentials within their origin", async () => {
    const other = await serve(ok);
    const server = await serve((request, response) =>
      redirect(request.url === "/" ? "/next" : other.origin)(request, response),
    );
    const headers = { Cookie: "a=1", "X-Api-Key": "k", "User-Agent": "mine" };
    await attach(`http://ann:p%40ss@127.0.0.1:${server.port}/`, { headers });
    const sent = { authorization: `Basic ${btoa("ann:p@ss")}`, cookie: "a=1", "x-api-key": "k" };
    expect(server.requests.map((request) => request.headers)).toMatchObject([sent, sent]);
    expect(Object.keys(other.requests[0]?.headers ?? {}).sort()).toEqual([
      "accept",
      "accept-encoding",
      "connection",
      "host",
      "user-agent",
    ]);
    expect(other.requests[0]?.headers["user-agent"]).toBe("mine");
  });
});

describe("the address guard", () => {
  it.each([
    "http://127.0.0.1",
    "https://127.0.0.1",
    "http://2130706433",
    "http://[::ffff:127.0.0.1]",
    "http://files.test",
    "https://files.test",
  ])("does not connect to %s by default", async (start) => {
    const { port, sockets } = await serve(ok);
    expect((await attach(`${start}:${port}/`, { allowAddresses: undefined, lookup: toLoopback })).code).toBe(
      "url_not_allowed",
    );
    expect(sockets.opened).toBe(0);
  });

  it("connects to the answer that it judged, with no second lookup", async () => {
    const server = await serve(ok);
    const lookup = vi.fn(toLoopback);
    expect((await attach(`http://files.test:${server.port}/`, { lookup })).errors).toEqual([]);
    expect(lookup).toHaveBeenCalledTimes(1);
    expect(server.requests[0]?.headers.host).toBe(`files.test:${server.port}`);
  });

  // Only Linux has a second loopback address without being configured for it.
  it.runIf(process.platform === "linux")(
    "judges every redirect, by address or by a name that changes its answer",
    async () => {
      const inner = await serve(ok, "127.0.0.2");
      for (const host of ["127.0.0.2", "files.test"]) {
        const outer = await serve(redirect(`http://${host}:${inner.port}/`));
        const lookup: LookupFunction = (_, __, callback) =>
          callback(null, outer.requests.length === 0 ? "127.0.0.1" : "127.0.0.2", 4);
        expect((await attach(`http://files.test:${outer.port}/`, { lookup })).code).toBe("url_not_allowed");
        expect(outer.requests).toHaveLength(1);
      }
      expect(inner.sockets.opened).toBe(0);
    },
  );
});
