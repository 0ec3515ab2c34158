import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { pathToFileURL } from "node:url";
import { ConfigurationError, FileExistsError, FileNotFoundError, InvalidIdError, listFiles } from "@holdfast/core";
import { checkStorage } from "@holdfast/storage-conformance";
import * as fc from "fast-check";
import { afterEach, beforeEach, describe, expect, it, onTestFinished, vi } from "vitest";
import { FileSystemStorage, type FileSystemStorageOptions } from "./index.js";
import * as system from "./system-calls.js";

// The calls stay real. Spying on them counts them, and injects the faults that a test cannot arrange.
vi.mock("./system-calls.js", { spy: true });
vi.mock("node:fs/promises", { spy: true });
const { readdir, mkdir } = await import("node:fs/promises");

const bytes = Buffer.from("content");
let directory: string;

beforeEach(() => {
  directory = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "holdfast-fs-")));
  vi.resetAllMocks();
});
afterEach(() => fs.rmSync(directory, { recursive: true }));

const at = (...names: string[]) => join(directory, ...names);
const storageIn = (name: string, options?: Partial<FileSystemStorageOptions>) =>
  new FileSystemStorage({ directory: at(name), fsync: false, ...options });
const entries = (name: string) => fs.readdirSync(at(name), { recursive: true }).sort();
const modeOf = (...names: string[]) => fs.statSync(at(...names)).mode & 0o777;
const failure = (code: string) => Object.assign(new Error(code), { code });
const idsOf = (files: AsyncIterable<{ id: string }>) =>
  Readable.from(files)
    .map(({ id }) => id)
    .toArray();

it.each([true, false])("keeps the storage contract with fsync: %s", async (fsync) => {
  const { skipped } = await checkStorage(storageIn("store", { fsync, publicUrl: "/files" }));
  expect(skipped).toEqual(["delete-many", "signed-url", "presign", "multipart"]);
  expect(entries("store")).toEqual([]);
});

describe("options", () => {
  it.each([
    {},
    { directory: "" },
    { directory: "a", permissions: 644 },
    { directory: "a", directoryPermissions: 0o644 },
  ])("refuses %j", (options) => {
    expect(() => new FileSystemStorage(options as never)).toThrow(ConfigurationError);
  });

  it("takes a file: URL, and touches nothing until the first write", async () => {
    const storage = new FileSystemStorage({ directory: pathToFileURL(at("a b", "c")) });
    expect([await storage.list(), await storage.stat("x"), entries(".")]).toEqual([{ files: [] }, null, []]);
    await storage.put("x", bytes);
    expect(fs.readFileSync(at("a b", "c", "x"))).toEqual(bytes);
  });

  it("builds URLs from publicUrl", () => {
    expect(storageIn("s").url("a")).toBeNull();
    expect(storageIn("s", { publicUrl: "/up/" }).url("я #1/b?.txt")).toBe("/up/%D1%8F%20%231/b%3F.txt");
    expect(storageIn("s", { publicUrl: (path) => `//cdn/${path}` }).url("a b")).toBe("//cdn/a%20b");
  });

  it.each([
    [{}, 0o644, 0o755],
    [{ permissions: 0o660, directoryPermissions: 0o770 }, 0o660, 0o770],
  ])("applies the permissions of %j whatever the umask", async (options, file, folder) => {
    const umask = process.umask(0o077);
    onTestFinished(() => void process.umask(umask));
    const storage = storageIn("s", options);
    fs.writeFileSync(at("source"), bytes, { mode: 0o700 });
    await storage.put("a/b/one", bytes);
    await storage.put("two", Readable.from([bytes]));
    await storage.putFile("three", at("source"));
    expect(["a/b/one", "two", "three"].map((id) => modeOf("s", id))).toEqual([file, file, file]);
    expect([modeOf("s"), modeOf("s/a"), modeOf("s/a/b"), modeOf("source")]).toEqual([folder, folder, folder, 0o700]);
  });
});

describe("ids", () => {
  it.each(["../outside", "a/../../outside", "..\\outside", "", "a\0"])(
    "keeps %j from leaving the directory",
    async (id) => {
      const storage = storageIn("s");
      fs.writeFileSync(at("outside"), "secret");
      await storage.put("a/b", bytes);
      const calls = [
        storage.put(id, bytes),
        storage.putFile(id, at("outside")),
        storage.read(id),
        storage.delete(id),
        storage.copyFrom(storage, id, "c"),
        storage.copyFrom(storage, "a/b", id),
      ];
      await Promise.all(calls.map((call) => expect(call).rejects.toThrow(InvalidIdError)));
      expect(() => storage.localPath(id)).toThrow(InvalidIdError);
      expect(await storage.list({ prefix: `${id}/../` })).toEqual({ files: [] });
      expect(fs.readFileSync(at("outside"), "utf8")).toBe("secret");
    },
  );

  it("says when a name or a path is too long", async () => {
    const storage = storageIn("s");
    await storage.put("x".repeat(255), bytes);
    await expect(storage.put(`a/${"я".repeat(128)}`, bytes)).rejects.toThrow(/255 bytes at most/);
    const deep = `${"folder/".repeat(1000)}file`;
    for (const call of [
      () => storage.put(deep, bytes),
      () => storage.stat(deep),
      () => storage.open(deep),
      () => storage.delete(deep),
    ]) {
      await expect(call()).rejects.toThrow(/too long for this file system/);
    }
    expect(entries("s")).toHaveLength(1);
  });

  it("says when a write collides with a folder or passes through a file", async () => {
    const storage = storageIn("s");
    await storage.put("a/b", bytes);
    await expect(storage.put("a", bytes)).rejects.toThrow(/a folder of other files has that name/);
    await expect(storage.put("a", bytes, { ifAbsent: true })).rejects.toThrow(FileExistsError);
    await expect(storage.put("a/b/c/d", bytes)).rejects.toThrow(/one of its folders is a file/);
    await expect(storage.copyFrom(storage, "a/b", "a/b/c")).rejects.toThrow(InvalidIdError);
    await expect(storage.copyFrom(storage, "a", "c")).rejects.toThrow(FileNotFoundError);
    await expect(storage.read("a")).rejects.toThrow(FileNotFoundError);
    expect(entries("s")).toEqual(["a", "a/b"]);
  });

  it("gives one address to a file in nested or linked directories", () => {
    fs.mkdirSync(at("real"));
    fs.symlinkSync(at("real"), at("link"));
    expect(storageIn("link/cache").address("a b")).toBe(storageIn("real").address("cache/a b"));
  });
});

describe("writing", () => {
  it("syncs the file before its rename, and its folders after", async () => {
    await storageIn("s").put("a/b/first", bytes);
    expect(system.fsync).not.toHaveBeenCalled();
    vi.clearAllMocks();
    await new FileSystemStorage({ directory: at("s") }).put("a/b/second", bytes);
    const [renamed = 0] = vi.mocked(system.rename).mock.invocationCallOrder;
    expect(vi.mocked(system.fsync).mock.invocationCallOrder.map((order) => order > renamed)).toEqual([
      false,
      true,
      true,
      true,
    ]);
    expect(
      vi
        .mocked(system.open)
        .mock.calls.slice(1)
        .map(([path]) => path),
    ).toEqual([at("s/a/b"), at("s/a"), at("s")]);
  });

  it("makes no folder that is there, and gathers small chunks into large writes", async () => {
    fs.mkdirSync(at("s"));
    await storageIn("s").put("a", Readable.from(Array(64).fill(Buffer.alloc(64 * 1024))));
    expect(system.writev).toHaveBeenCalledTimes(4);
    expect(mkdir).not.toHaveBeenCalled();
  });

  it("carries on after a short write", async () => {
    vi.mocked(system.writev).mockImplementationOnce(async (descriptor, buffers) => ({
      bytesWritten: fs.writeSync(descriptor, "abc"),
      buffers,
    }));
    await storageIn("s").put("a", Readable.from([Buffer.from("ab"), Buffer.from("cd"), Buffer.from("ef")]));
    expect(fs.readFileSync(at("s/a"), "utf8")).toBe("abcdef");
  });

  it("leaves nothing, and closes the body, when the disk is full", async () => {
    vi.mocked(system.writev).mockRejectedValueOnce(failure("ENOSPC"));
    const body = Readable.from(Array(8).fill(Buffer.alloc(2 ** 20)));
    await expect(storageIn("s").put("a/b", body)).rejects.toThrow("ENOSPC");
    expect([entries("s"), body.destroyed]).toEqual([[], true]);
  });

  it("reports a missing source of putFile as that", async () => {
    await expect(storageIn(".").putFile("a/b", at("absent"))).rejects.toMatchObject({ code: "ENOENT" });
    expect(entries(".")).toEqual([]);
  });

  it("keeps the contract where there are no hard links", async () => {
    vi.mocked(system.link).mockRejectedValue(failure("EPERM"));
    expect((await checkStorage(storageIn("s"))).passed).toContain("if-absent");
  });

  it("removes empty folders, but not the directory, beside concurrent writes", async () => {
    const storage = storageIn("s");
    await storage.put("seed", bytes);
    const churn = async (worker: number) => {
      const id = `a/b/c/${worker}`;
      for (let round = 0; round < 150; round++) {
        await (worker % 2 ? storage.put(id, bytes) : storage.copyFrom(storage, "seed", id));
        expect(await storage.read(id)).toEqual(bytes);
        await storage.delete(id);
      }
    };
    await Promise.all([0, 1, 2, 3].map(churn));
    await storage.delete("seed");
    expect(entries("s")).toEqual([]);
  });

  it("never repeats a version, however fast an id is rewritten", async () => {
    const storage = storageIn("s");
    const versions = new Set();
    for (let round = 0; round < 200; round++) {
      await storage.put("a", bytes);
      versions.add((await storage.stat("a"))?.version);
    }
    expect(versions.size).toBe(200);
  });

  it.skipIf(!fs.existsSync("/proc/self/fd"))("leaves no descriptor open", async () => {
    const before = fs.readdirSync("/proc/self/fd").length;
    await checkStorage(storageIn("s", { fsync: true }));
    expect(fs.readdirSync("/proc/self/fd").length).toBeLessThanOrEqual(before);
  });
});

describe("promotion", () => {
  const promote = async (cache: FileSystemStorage, store: FileSystemStorage) => {
    await cache.put("a", bytes);
    expect(await store.copyFrom(cache, "a", "x/b")).toBe(true);
    expect(await store.read("x/b")).toEqual(bytes);
    return fs.statSync(store.localPath("x/b"));
  };

  it("is a hard link", async () => {
    expect((await promote(storageIn("cache"), storageIn("store"))).nlink).toBe(2);
  });

  it("is a copy when the permissions differ", async () => {
    const { nlink } = await promote(storageIn("cache"), storageIn("store", { permissions: 0o600 }));
    expect([nlink, modeOf("cache/a"), modeOf("store/x/b")]).toEqual([1, 0o644, 0o600]);
  });

  const hasOtherDevice = fs.existsSync("/dev/shm") && fs.statSync("/dev/shm").dev !== fs.statSync(tmpdir()).dev;
  it.skipIf(!hasOtherDevice)("is a copy across devices", async () => {
    const elsewhere = fs.mkdtempSync("/dev/shm/holdfast-fs-");
    onTestFinished(() => fs.rmSync(elsewhere, { recursive: true }));
    expect((await promote(new FileSystemStorage({ directory: elsewhere }), storageIn("store"))).nlink).toBe(1);
  });
});

describe("listing", () => {
  const create = (root: string, ids: string[]) => {
    for (const id of ids) {
      fs.mkdirSync(at(root, id, ".."), { recursive: true });
      fs.writeFileSync(at(root, id), "");
    }
  };

  it("reads a folder once for all its pages, and only folders under the prefix", async () => {
    const ids = Array.from({ length: 500 }, (_, index) => `derivations/abc/${index}`);
    create("s", [...ids, "derivations/abd/1", "other/1"]);
    expect(await idsOf(listFiles(storageIn("s"), { prefix: "derivations/abc/", limit: 7 }))).toEqual(ids.sort());
    expect(readdir).toHaveBeenCalledTimes(1);
  });

  it("resumes any tree from a cursor that another process gave", async () => {
    const id = fc
      .array(fc.constantFrom("a", "a-", "a0", "b:c"), { maxLength: 3 })
      .chain((folders) => fc.constantFrom("a.txt", "z").map((name) => [...folders, name].join("/")));
    let run = 0;
    const property = fc.asyncProperty(
      fc.uniqueArray(id, { maxLength: 40, size: "max" }),
      fc.constantFrom("", "a", "a/", "a/a"),
      async (ids, prefix) => {
        const root = `${run++}`;
        create(root, ids);
        const found = [];
        let cursor: string | undefined;
        do {
          const page = await storageIn(root).list({ prefix, cursor, limit: 2 });
          found.push(...page.files.map((file) => file.id));
          cursor = page.cursor;
        } while (cursor !== undefined);
        expect(found.sort()).toEqual(ids.filter((one) => one.startsWith(prefix)).sort());
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 40 });
  });

  it("shows a link to a file, and follows none to a folder", async () => {
    create("s", ["a"]);
    fs.symlinkSync(at("s/a"), at("s/b"));
    fs.symlinkSync(at("s"), at("s/loop"));
    fs.symlinkSync(at("absent"), at("s/dangling"));
    expect(await idsOf(listFiles(storageIn("s")))).toEqual(["a", "b"]);
  });

  it("shows what a crashed put left only as unfinished", async () => {
    const storage = storageIn("s");
    vi.mocked(system.rename).mockRejectedValueOnce(failure("EIO"));
    vi.mocked(system.unlink).mockRejectedValueOnce(failure("EIO"));
    await expect(storage.put("a/b", bytes)).rejects.toThrow("EIO");
    expect(await storage.list()).toEqual({ files: [] });
    const [left, ...others] = await Readable.from(storage.listUnfinished()).toArray();
    expect(others).toEqual([]);
    await expect(storage.put(left.id, bytes)).rejects.toThrow(InvalidIdError);
    await left.remove();
    expect(entries("s")).toEqual([]);
  });
});
