import { createHash } from "node:crypto";
import { once } from "node:events";
import { request as send } from "node:http";
import { json } from "node:stream/consumers";
import { createUploader, type FileData } from "@holdfast/core";
import { MemoryStorage } from "@holdfast/storage-memory";
import * as fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import { mounts } from "../../rack-response/test/servers.js";
import { diskStorage, idsIn, pattern, refusalOf } from "../../rack-response/test/uploaders.js";
import { formOf, imageUploader, jpeg, MiB } from "../test/cached-images.js";
import { type UploadHandlerOptions, uploadHandler } from "./index.js";

const FORM_TYPE = "multipart/form-data; boundary=b";
const FILE_HEAD = '--b\r\nContent-Disposition: form-data; name="file"; filename="a.bin"\r\n\r\n';

function setUp(
  options: Partial<UploadHandlerOptions> = {},
  cache = diskStorage() as MemoryStorage | ReturnType<typeof diskStorage>,
) {
  const uploader = createUploader({ storages: { cache, store: new MemoryStorage() } });
  const onError = vi.fn();
  const handler = uploadHandler(uploader, { authorize: "open", onError, ...options });
  const post = (body: RequestInit["body"], headers = {}) =>
    handler(new Request("http://app.test/", { method: "POST", body, headers, duplex: "half" }));
  return { uploader, cache, handler, post, onError };
}

describe.each(Object.entries(mounts))("in %s", (_name, mount) => {
  it("caches a form's file, reading its name as UTF-8", async () => {
    const { handler, uploader } = setUp();
    const body = formOf(pattern(3 * MiB), { note: "hi" }, 'отчёт "é" 😀.jpg');
    const data = (await (await fetch(`${await mount(handler)}/files`, { method: "POST", body })).json()) as FileData;
    expect(data).toEqual({
      id: expect.stringMatching(/^[\da-f]{32}\.jpg$/),
      storage: "cache",
      metadata: { filename: 'отчёт "é" 😀.jpg', size: 3 * MiB, mime_type: "image/jpeg" },
    });
    expect((await uploader.uploadedFile(data).bytes()).equals(pattern(3 * MiB))).toBe(true);
  });

  it("caches a raw body", async () => {
    const url = `${await mount(setUp().handler)}/files?filename=${encodeURIComponent("../я.txt")}`;
    const response = await fetch(url, { method: "PUT", body: "hello" });
    expect(await response.json()).toMatchObject({ metadata: { filename: "я.txt", size: 5, mime_type: "text/plain" } });
  });

  it.each(["text/plain", FORM_TYPE])("writes %s as it arrives, and leaves nothing of a hang-up", async (type) => {
    const { handler, cache, onError } = setUp();
    const client = send(`${await mount(handler)}/files`, { method: "POST", headers: { "content-type": type } });
    client.on("error", () => {}).write(Buffer.concat([Buffer.from(FILE_HEAD), pattern(2 * MiB)]));
    await vi.waitFor(async () => expect(await idsIn(cache)).toHaveLength(1), 5000);
    client.destroy();
    await vi.waitFor(async () => expect(await idsIn(cache)).toEqual([]), 5000);
    expect(onError).not.toHaveBeenCalled();
  });

  it.each([
    { "content-type": "text/plain", "content-length": 10 ** 9 },
    { "content-type": FORM_TYPE, "content-length": 10 ** 9 },
    { "content-type": "text/plain" },
    { "content-type": FORM_TYPE },
  ])("answers 413 to %j while the client is still sending", async (headers) => {
    const { handler, cache } = setUp({ maxSize: 1000 });
    const client = send(`${await mount(handler)}/files`, { method: "POST", headers }).on("error", () => {});
    client.write(FILE_HEAD + "x".repeat(2000));
    const [response] = await once(client, "response");
    expect(response.statusCode).toBe(413);
    expect(await json(response)).toMatchObject({
      error: { code: "file_too_large", issues: [{ params: { max: 1000 } }] },
    });
    client.destroy();
    expect(await idsIn(cache)).toEqual([]);
  });
});

describe("authorize", () => {
  it("must be given", () => {
    const { uploader } = setUp();
    for (const options of [undefined, {}, { authorize: true }]) {
      expect(() => uploadHandler(uploader, options as never)).toThrow("needs `authorize`");
    }
  });

  it.each([
    [false, "403 forbidden"],
    [undefined, "403 forbidden"],
    ["no", "500 internal_error"],
    [new Response(null, { status: 401 }), "500 internal_error"],
  ])("keeps out a request for which it gives %s", async (verdict, refusal) => {
    const { post, cache } = setUp({ authorize: async () => verdict as never });
    expect(await refusalOf(post("hello"))).toBe(refusal);
    expect(await idsIn(cache)).toEqual([]);
  });

  it("passes its context on, to pick a tenant's cache", async () => {
    const uploader = createUploader({
      storages: { acme: new MemoryStorage() },
      cache: ({ context }) => String(context.tenant),
    });
    const handler = uploadHandler(uploader, { authorize: () => ({ context: { tenant: "acme" } }) });
    const response = await handler(new Request("http://app.test/", { method: "POST", body: "x" }));
    expect(await response.json()).toMatchObject({ storage: "acme" });
  });
});

describe("limits", () => {
  it("takes a file of exactly the uploader's limit, and no more, whatever the route allows", async () => {
    const handler = uploadHandler(imageUploader().uploader, { authorize: "open", maxSize: 5000 });
    const post = (size: number) =>
      handler(new Request("http://app.test/", { method: "POST", body: formOf(jpeg(size)) }));
    expect([(await post(1000)).status, (await post(1001)).status]).toEqual([200, 413]);
  });

  it("stops at 100 MiB when nothing says otherwise", async () => {
    expect((await setUp().post("x", { "content-length": 100 * MiB + 1 })).status).toBe(413);
  });

  it("counts what a form holds beside its file", async () => {
    const { post, cache } = setUp({ maxSize: 10 });
    expect((await post(formOf("x", { junk: "x".repeat(100_000) }))).status).toBe(413);
    const many = Object.fromEntries(Array.from({ length: 101 }, (_, index) => [index, ""]));
    expect(await refusalOf(post(formOf("x", many)))).toBe("400 invalid_form");
    await vi.waitFor(async () => expect(await idsIn(cache)).toEqual([]));
  });

  it("takes an empty file", async () => {
    const { post } = setUp();
    for (const body of [null, formOf("")])
      expect(await (await post(body)).json()).toMatchObject({ metadata: { size: 0 } });
  });
});

describe("bad requests", () => {
  it.each([
    ["raw", () => "hello"],
    ["form", () => formOf("hello")],
  ])("checks Content-MD5 of a %s file", async (_kind, body) => {
    const { post, cache } = setUp();
    const md5 = (text: string) => ({ "content-md5": createHash("md5").update(text).digest("base64") });
    expect(await refusalOf(post(body(), md5("other")))).toBe("400 checksum_mismatch");
    expect(await refusalOf(post(body(), { "content-md5": "abc" }))).toBe("400 invalid_checksum");
    expect(await idsIn(cache)).toEqual([]);
    expect((await post(body(), md5("hello"))).status).toBe(200);
  });

  it("refuses what is not one whole file", async () => {
    const { post, cache, handler } = setUp();
    const asForm = { "content-type": FORM_TYPE };
    const end = "\r\n--b--\r\n";
    expect(await refusalOf(post(`${FILE_HEAD}1\r\n${FILE_HEAD}2${end}`, asForm))).toBe("400 invalid_form");
    expect(await refusalOf(post(`${FILE_HEAD.replace('"file"', '"other"')}1${end}`, asForm))).toBe("400 missing_file");
    expect(await refusalOf(post(`${FILE_HEAD.replace("a.bin", "")}${end}`, asForm))).toBe("400 missing_file");
    expect(await refusalOf(post("x", { "content-type": "multipart/form-data" }))).toBe("400 invalid_form");
    expect(await refusalOf(post("short", { "content-length": 50 }))).toBe("400 incomplete_body");
    expect(await refusalOf(handler(new Request("http://app.test/")))).toBe("405 method_not_allowed");
    expect(await idsIn(cache)).toEqual([]);
  });

  const FIELD = '--b\r\nContent-Disposition: form-data; name="note"\r\n\r\nhi\r\n';
  const FORM = `${FIELD}${FILE_HEAD}con\r\n--tent\r\n${FIELD}--b--`;
  const inChunks = (text: string, size: number) =>
    ReadableStream.from((text.match(new RegExp(`[^]{1,${size}}`, "g")) ?? []).map((chunk) => Buffer.from(chunk)));

  it("reads a form however it is split", async () => {
    const { post, uploader } = setUp({}, new MemoryStorage());
    for (let size = 1; size <= FORM.length; size++) {
      const data = await (await post(inChunks(`${FORM}\r\n`, size), { "content-type": FORM_TYPE })).text();
      expect(await uploader.uploadedFile(data).text()).toBe("con\r\n--tent");
    }
  });

  it("refuses a form that is cut short anywhere", async () => {
    const { post, cache } = setUp({}, new MemoryStorage());
    for (let length = 0; length < FORM.length; length++) {
      const { status } = await post(inChunks(FORM.slice(0, length), 16), { "content-type": FORM_TYPE });
      expect([length, status]).toEqual([length, 400]);
    }
    expect(await idsIn(cache)).toEqual([]);
  });

  it("answers any jumble of form pieces, and keeps a file only when it says so", async () => {
    const pieces = fc.array(fc.constantFrom(FILE_HEAD, FIELD, "--b", "--b--", "\r\n", "--", "x", "A: b\r\n"), {
      maxLength: 12,
    });
    const isAnswered = async (parts: string[], size: number): Promise<void> => {
      const { post, cache } = setUp({}, new MemoryStorage());
      const { status } = await post(inChunks(parts.join(""), size), { "content-type": FORM_TYPE });
      expect([
        [200, 1],
        [400, 0],
      ]).toContainEqual([status, (await idsIn(cache)).length]);
    };
    await fc.assert(fc.asyncProperty(pieces, fc.integer({ min: 1, max: 200 }), isAnswered), {
      seed: 1,
      numRuns: 1000,
      plugins: [fc.timeout(5000)],
    });
  });

  it("tells the client nothing of a storage's failure", async () => {
    const { post, cache, onError } = setUp();
    vi.spyOn(cache, "put").mockRejectedValue(new Error("ENOSPC: /srv/uploads"));
    const response = await post(formOf(pattern(MiB)));
    expect([response.status, (await response.text()).includes("srv")]).toEqual([500, false]);
    expect(onError).toHaveBeenCalledTimes(1);
  });
});
