import { Readable } from "node:stream";
import { ConfigurationError, createUploader, fromBytes, fromStream } from "@holdfast/core";
import { MemoryStorage } from "@holdfast/storage-memory";
import { expect, it, vi } from "vitest";
import { checksum, dimensions, mimeType } from "./index.js";

// The digests of "abc" in RFC 1321 and FIPS 180-2.
const ABC = {
  md5: "900150983cd24fb0d6963f7d28e17f72",
  sha256: "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad",
};

const cache = new MemoryStorage();
const uploader = createUploader({
  storages: { cache, store: new MemoryStorage() },
  metadata: [mimeType(), dimensions(), checksum(), checksum("md5")],
});

it("hashes a stream as it passes, and reads nothing back", async () => {
  const open = vi.spyOn(cache, "open");
  const file = await uploader.upload(fromStream(Readable.from(["a", "bc"])), { storage: "cache" });
  expect(file.metadata).toMatchObject(ABC);
  expect(open).not.toHaveBeenCalled();
});

it("hashes bytes, and a stored file again", async () => {
  const file = await uploader.upload(fromBytes("abc"));
  expect(file.metadata).toMatchObject(ABC);
  expect((await file.withMetadata({ md5: "stale" }).refreshMetadata()).metadata).toMatchObject(ABC);
});

it("can be called from another extractor", async () => {
  const wrapping = createUploader({ metadata: [(file, scope) => checksum("md5")(file, scope)] });
  expect((await wrapping.extractMetadata(fromBytes("abc"))).md5).toBe(ABC.md5);
});

it.each(["crc99", "SHA-256", "RSA-MD5"])("refuses the algorithm %s", (algorithm) => {
  expect(() => checksum(algorithm)).toThrow(ConfigurationError);
});
