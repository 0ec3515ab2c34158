import { createReadStream, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PassThrough, Readable } from "node:stream";
import { fromBytes, fromPath, fromStream, SizeMismatchError, UnsupportedSourceError } from "@holdfast/core";
import { expect, it, vi } from "vitest";
import { idsIn, inMemory, onDisk, tempFolder } from "../../test/setup.js";

function pathWith(text) {
  const path = join(tempFolder(), "Note.TXT");
  writeFileSync(path, text);
  return path;
}

const sources = {
  fromPath: (text) => fromPath(pathWith(text)),
  fromBytes: (text) => fromBytes(text),
  Buffer: (text) => Buffer.from(text),
  ArrayBuffer: (text) => new TextEncoder().encode(text).buffer,
  File: (text) => new File([text], "a.txt"),
  Blob: (text) => new Blob([text]),
  "a Node stream": (text) => Readable.from([text]),
  "a file stream": (text) => createReadStream(pathWith(text)),
  "a web stream": (text) => new Blob([text]).stream(),
  UploadedFile: (text) => inMemory().uploader.upload(fromBytes(text)),
};

it.each(Object.keys(sources))("uploads %s, empty, small or large", async (kind) => {
  const { uploader } = onDisk();
  for (const text of ["", "héllo", "x".repeat(3_000_000)]) {
    const file = await uploader.upload(await sources[kind](text));
    expect([(await file.text()) === text, file.size]).toEqual([true, Buffer.byteLength(text)]);
  }
});

it.each([42, "cat.jpg", true, [], {}, { path: "/etc/hostname" }, Promise.resolve()])(
  "says what is accepted in place of %j",
  async (value) => {
    const { uploader } = inMemory();
    await expect(uploader.upload(value)).rejects.toThrow(/Pass fromPath\(path\)/);
    expect(() => uploader.attacher().assign(value)).toThrow(UnsupportedSourceError);
  },
);

it("refuses JSON that imitates a parser's file to name a path on the server", async () => {
  const path = pathWith("secret");
  const imitations = [
    { fieldname: "image", originalname: "a.txt", mimetype: "text/plain", size: 6, path },
    { filepath: path, originalFilename: "a.txt", mimetype: "text/plain", size: 6 },
    { file: {}, toBuffer: 1, filename: "a.txt", filepath: path },
  ];
  for (const value of imitations)
    await expect(inMemory().uploader.upload(value)).rejects.toThrow(UnsupportedSourceError);
});

it("refuses a stream that has been read", async () => {
  const { uploader } = inMemory();
  for (const stream of [Readable.from(["a"]), new Blob(["a"]).stream()]) {
    const source = fromStream(stream);
    await uploader.upload(source);
    await expect(uploader.upload(source)).rejects.toThrow("already been read");
    await expect(uploader.upload(stream)).rejects.toThrow("already been read");
  }
});

it("names a path that is missing or a folder", async () => {
  const { uploader, folder } = onDisk();
  await expect(uploader.upload(fromPath(join(folder, "no.jpg")))).rejects.toMatchObject({ code: "source_unreadable" });
  await expect(uploader.upload(fromPath(folder))).rejects.toThrow("is a folder");
});

it("refuses a stream that is not its declared size", async () => {
  const { uploader, store } = onDisk();
  for (const size of [2, 4])
    await expect(uploader.upload(fromStream(Readable.from(["abc"]), { size }))).rejects.toThrow(SizeMismatchError);
  expect(await idsIn(store)).toEqual([]);
});

it.each(["fails", "is aborted"])("leaves no file or descriptor when a source %s halfway", async (fate) => {
  const { uploader, folder } = onDisk();
  const descriptors = () => readdirSync("/dev/fd").length;
  const before = descriptors();
  const [stream, controller, reason] = [new PassThrough(), new AbortController(), new Error("gone")];
  stream.write(Buffer.alloc(3_000_000));
  const onProgress = () => (fate === "fails" ? stream.destroy(reason) : controller.abort(reason));
  await expect(uploader.upload(stream, { signal: controller.signal, onProgress })).rejects.toBe(reason);
  expect(readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile())).toEqual([]);
  expect(stream.destroyed).toBe(true);
  await vi.waitFor(() => expect(descriptors()).toBeLessThanOrEqual(before));
});

it("cancels a stalled web stream on abort", async () => {
  const cancel = vi.fn();
  const signal = AbortSignal.timeout(20);
  await expect(inMemory().uploader.upload(new ReadableStream({ cancel }), { signal })).rejects.toMatchObject({
    name: "TimeoutError",
  });
  expect(cancel).toHaveBeenCalled();
});

it("gives the error of a stream that failed before its turn", async () => {
  const attacher = inMemory().uploader.attacher();
  attacher.assign(createReadStream(join(tempFolder(), "missing")));
  await new Promise((resolve) => setTimeout(resolve, 20));
  await expect(attacher.validate()).rejects.toMatchObject({ code: "ENOENT" });
});

it("refuses a stream that is closed halfway with no error", async () => {
  const { uploader, store } = inMemory();
  const stream = new PassThrough();
  stream.write("half");
  setImmediate(() => stream.destroy());
  await expect(uploader.upload(stream)).rejects.toMatchObject({ code: "ERR_STREAM_PREMATURE_CLOSE" });
  expect(await idsIn(store)).toEqual([]);
});

it.each([
  ["is paused", (stream) => stream.pause()],
  ["has a readable listener", (stream) => stream.on("readable", () => {})],
])("reads all of a stream that %s", async (_state, prepare) => {
  const stream = prepare(Readable.from(["one ", "two ", "three"], { objectMode: false }));
  expect(await (await inMemory().uploader.upload(stream)).text()).toBe("one two three");
});
