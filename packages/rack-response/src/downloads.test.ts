import { createUploader, fromBytes } from "@holdfast/core";
import { MemoryStorage } from "@holdfast/storage-memory";
import { S3Storage } from "@holdfast/storage-s3";
import { afterEach, expect, it, onTestFinished, vi } from "vitest";
import { startS3 } from "../../storage-s3/test/s3-server.js";
import { refusalOf, SECRET } from "../test/uploaders.js";
import { downloadHandler, downloadUrl } from "./index.js";

const signing = { baseUrl: "http://app.test/files", secrets: SECRET };
const uploader = createUploader({ storages: { store: new MemoryStorage() } });
const file = await uploader.upload(fromBytes("hello", { filename: "a.txt", contentType: "text/plain" }));
const get = (url: string, options = {}, init?: RequestInit) =>
  downloadHandler(uploader, { ...signing, ...options })(new Request(url, init));

afterEach(() => void vi.useRealTimers());

it("presents the file as the URL says", async () => {
  const response = await get(
    downloadUrl(file, { ...signing, filename: "b.csv", type: "text/csv", disposition: "attachment" }),
  );
  expect(await response.text()).toBe("hello");
  expect(response.headers.get("content-type")).toBe("text/csv");
  expect(response.headers.get("content-disposition")).toBe('attachment; filename="b.csv"');
  expect(response.headers.get("cache-control")).toBe("private, no-cache");
});

it("refuses a URL with any one character changed, added or dropped", async () => {
  const url = downloadUrl(file, signing);
  for (let at = signing.baseUrl.length + 1; at < url.length; at++) {
    const other = url[at] === "A" ? "B" : "A";
    for (const middle of [other, `${other}${url[at]}`, ""]) {
      expect(await refusalOf(get(url.slice(0, at) + middle + url.slice(at + 1)))).toBe("403 invalid_signature");
    }
  }
  expect(await refusalOf(get(signing.baseUrl))).toBe("403 invalid_signature");
});

it("refuses a URL once it has expired, and lets no cache outlast it", async () => {
  vi.useFakeTimers({ toFake: ["Date"], now: 1_000_000 });
  const url = downloadUrl(file, { ...signing, expiresIn: 60 });
  vi.setSystemTime(1_059_000);
  const response = await get(url, { cacheControl: "max-age=3600, s-maxage=600" });
  expect([response.status, response.headers.get("cache-control")]).toEqual([200, "max-age=1, s-maxage=1"]);
  vi.setSystemTime(1_060_000);
  expect(await refusalOf(get(url))).toBe("403 url_expired");
});

it("signs with the first secret and opens with any", async () => {
  const next = `the next: ${SECRET}`;
  expect((await get(downloadUrl(file, signing), { secrets: [next, SECRET] })).status).toBe(200);
  expect((await get(downloadUrl(file, { ...signing, secrets: [next, SECRET] }), { secrets: next })).status).toBe(200);
  expect((await get(downloadUrl(file, signing), { secrets: next })).status).toBe(403);
});

it("refuses weak secrets and bad options", () => {
  for (const secrets of [undefined, "", "short", [], [SECRET, undefined]]) {
    expect(() => downloadHandler(uploader, { secrets } as never)).toThrow("at least 32 characters");
  }
  expect(() => downloadUrl(file, { ...signing, expiresIn: Number.NaN })).toThrow("`expiresIn`");
  expect(() => downloadUrl(file, { secrets: SECRET } as never)).toThrow("`baseUrl`");
});

it("answers failures as JSON with no internals", async () => {
  const gone = await uploader.upload(fromBytes("gone"));
  await gone.delete();
  expect(await refusalOf(get(downloadUrl(gone, signing)))).toBe("404 file_not_found");
  expect(await refusalOf(get(downloadUrl(file, signing), {}, { method: "DELETE" }))).toBe("405 method_not_allowed");

  const [failure, onError] = [new Error("/srv/private is on fire"), vi.fn()];
  vi.spyOn(file.storage, "stat").mockRejectedValueOnce(failure);
  const response = await get(downloadUrl(file, signing), { onError });
  expect([response.status, (await response.text()).includes("private")]).toEqual([500, false]);
  expect(onError.mock.lastCall?.[0]).toBe(failure);
});

it("redirects to S3 for no longer than its own URL lasts, and streams from other storages", async () => {
  const { bucket, clientOptions, stop } = await startS3();
  onTestFinished(stop);
  const both = uploader.extend({ storages: { s3: new S3Storage({ bucket, clientOptions }) } });
  const page = await both.upload(fromBytes("<p>hi</p>", { filename: "a.html", contentType: "text/html" }), {
    storage: "s3",
  });
  const url = downloadUrl(page, { ...signing, expiresIn: 60 });
  const redirecting = downloadHandler(both, { ...signing, redirect: true });

  const response = await redirecting(new Request(url));
  const location = new URL(response.headers.get("location") as string);
  expect(response.status).toBe(302);
  expect(Number(location.searchParams.get("X-Amz-Expires"))).toBeLessThanOrEqual(61);
  expect(location.searchParams.get("response-content-disposition")).toBe('attachment; filename="a.html"');
  expect(await (await fetch(location)).text()).toBe("<p>hi</p>");
  expect((await redirecting(new Request(url, { method: "HEAD" }))).headers.get("content-length")).toBe("9");
  expect(await (await redirecting(new Request(downloadUrl(file, signing)))).text()).toBe("hello");

  const streaming = downloadHandler(both, signing);
  expect(await (await streaming(new Request(url))).text()).toBe("<p>hi</p>");
  expect(await (await streaming(new Request(url, { headers: { range: "bytes=3-4" } }))).text()).toBe("hi");
});
