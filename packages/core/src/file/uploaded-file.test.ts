import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PassThrough, Readable } from "node:stream";
import { derivationFolder, FileNotFoundError, fromBytes } from "@holdfast/core";
import { expect, it, vi } from "vitest";
import { attach, idsIn, inMemory, tempFolder, watchTempFiles } from "../../test/setup.js";

const note = (text = "hello") => fromBytes(text, { filename: "Note.TXT", contentType: "Text/Plain; charset=utf-8" });

it("describes itself, and has a random id with a safe extension", async () => {
  const { uploader } = inMemory();
  const file = await uploader.upload(note());
  expect(file).toMatchObject({
    storageKey: "store",
    filename: "Note.TXT",
    size: 5,
    mimeType: "text/plain",
    extension: "txt",
  });
  expect(file.id).toMatch(/^[\da-f]{32}\.txt$/);
  expect(file.toJSON()).toEqual({ ...file.data, url: `/files/${file.id}` });
  expect(uploader.uploadedFile(JSON.stringify(file.data)).equals(file)).toBe(true);
  expect(file.equals(await uploader.upload(file))).toBe(false);
  expect(() => Object.assign(file.metadata, { size: 1 })).toThrow(TypeError);
});

it("reads as bytes, text, a range, a stream and a path", async () => {
  const file = await inMemory().uploader.upload(note());
  const [sink, path] = [new PassThrough(), join(tempFolder(), "out")];
  await file.streamTo(sink);
  await file.streamTo(path);
  expect([sink.read().toString(), readFileSync(path, "utf8")]).toEqual(["hello", "hello"]);
  expect(await file.text({ range: { start: 1, end: 2 } })).toBe("el");
  expect((await (await file.open({ range: { start: 3 } })).toArray()).join("")).toBe("lo");
  await expect(file.open({ range: { start: 3, end: 1 } })).rejects.toThrow("range");
  await expect(file.bytes({ signal: AbortSignal.abort() })).rejects.toMatchObject({ name: "AbortError" });
});

it("leaves a path as it was when the stream to it fails", async () => {
  const { uploader, store } = inMemory();
  const file = await uploader.upload(note());
  const folder = tempFolder();
  writeFileSync(join(folder, "out"), "old");
  vi.spyOn(store, "open").mockResolvedValue(
    new Readable({
      read: function () {
        this.destroy(new Error("cut"));
      },
    }),
  );
  await expect(file.streamTo(join(folder, "out"))).rejects.toThrow("cut");
  expect([readdirSync(folder), readFileSync(join(folder, "out"), "utf8")]).toEqual([["out"], "old"]);
});

it("removes a download after its callback, its failure or its disposal", async () => {
  const file = await inMemory().uploader.upload(note());
  const temporary = watchTempFiles();
  expect(await file.download((path) => [path.endsWith(".txt"), readFileSync(path, "utf8")])).toEqual([true, "hello"]);
  await expect(file.download(() => Promise.reject(new Error("no")))).rejects.toThrow("no");
  const copy = await file.download();
  expect(existsSync(copy.path)).toBe(true);
  await copy[Symbol.asyncDispose]();
  await file.delete();
  await expect(file.download()).rejects.toThrow(FileNotFoundError);
  expect(temporary()).toEqual([]);
});

it("replaces the content under the same id, and refreshes metadata", async () => {
  const { uploader } = inMemory({ metadata: [async (file) => ({ first: (await file.head(1)).toString() })] });
  const file = await uploader.upload(note(), { metadata: { caption: "mine" } });
  const replaced = await file.replace(Readable.from(["bye"]));
  const expected = { filename: "Note.TXT", mime_type: "text/plain", size: 3, first: "b", caption: "mine" };
  expect([replaced.id, await file.text(), replaced.metadata]).toEqual([file.id, "bye", expected]);
  expect([file.size, (await file.refreshMetadata()).metadata]).toEqual([5, expected]);
});

it("deletes its derivatives with it, on-demand ones included", async () => {
  const { uploader, store, other } = inMemory({
    onDemandStorage: "other",
    derivatives: () => ({ pages: [note(), note()] }),
  });
  const { file } = await attach(uploader, note());
  await other.put(`${derivationFolder(file.data)}thumb`, Buffer.from("x"));
  await other.put("derivations/someone-else/thumb", Buffer.from("x"));
  await file.delete();
  expect([await idsIn(store), await idsIn(other), await file.exists()]).toEqual([
    [],
    ["derivations/someone-else/thumb"],
    false,
  ]);
});

it("says what to use when its storage cannot sign", async () => {
  const file = await inMemory().uploader.upload(note());
  await expect(file.signedUrl()).rejects.toThrow("downloadHandler");
});
