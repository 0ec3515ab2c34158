import { createUploader, fromBytes } from "@holdfast/core";
import { MemoryStorage } from "@holdfast/storage-memory";
import { expect, it, onTestFinished, vi } from "vitest";
import v1 from "../test/fixtures/urls-v1.json" with { type: "json" };
import { idsIn, refusalOf } from "../test/uploaders.js";
import { type Derivation, derivationHandler, derivationUrl, downloadHandler, downloadUrl } from "./index.js";

// URLs like these are in users' pages and mail. The fixture never changes: a new format gets a new one.
const secrets = v1.secret;
const [store, derived] = [new MemoryStorage(), new MemoryStorage()];
const uploader = createUploader({ storages: { store, derived }, onDemandStorage: "derived" });
await store.put(v1.file.id, Buffer.from("hello"));

it("opens version 1 download URLs", async () => {
  vi.useFakeTimers({ toFake: ["Date"], now: 1_799_999_999_000 });
  onTestFinished(() => void vi.useRealTimers());
  const handler = downloadHandler(uploader, { secrets });
  expect(await (await handler(new Request(v1.download))).text()).toBe("hello");
  const { headers } = await handler(new Request(v1.expiringDownload));
  expect([headers.get("content-type"), headers.get("content-disposition")]).toEqual([
    "text/csv",
    'attachment; filename="report.csv"',
  ]);
  vi.setSystemTime(1_800_000_000_000);
  expect(await refusalOf(handler(new Request(v1.expiringDownload)))).toBe("403 url_expired");
});

it("opens version 1 derivation URLs, and keeps the result where it always has", async () => {
  const head: Derivation = async (file, [count]) =>
    fromBytes((await file.text()).slice(0, Number(count)), { filename: "head.txt", contentType: "text/plain" });
  const response = await derivationHandler(uploader, { secrets, derivations: { head } })(new Request(v1.derivation));
  expect(await response.text()).toBe("he");
  expect(await idsIn(derived)).toEqual([v1.derivationId]);
});

it("still makes the same URLs, so that caches stay warm", () => {
  const file = uploader.uploadedFile(v1.file);
  expect(downloadUrl(file, { baseUrl: "https://app.test/downloads/", secrets })).toBe(v1.download);
  expect(derivationUrl(file, "head", [2], { baseUrl: "https://app.test/derived", secrets, version: "a" })).toBe(
    v1.derivation,
  );
});
