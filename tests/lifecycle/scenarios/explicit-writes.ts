import { setTimeout as sleep } from "node:timers/promises";
import { cachedJsonOf, createSource, InvalidFileError, toRefusal } from "@holdfast/core";
import { expect, it } from "vitest";
import { isWrite, pause } from "../support/faulty-storage.ts";
import { files } from "../support/lists.ts";
import { file } from "../support/models.ts";

/** The adapter's own calls, on plain rows and keys, as an app makes them. */
export function explicitWrites(w) {
  const insert = (...all) => w.library.insert(...all);
  const update = (model, { id }, ...rest) => w.library.update(model, { id }, ...rest);
  const fileOf = (model, row, name = "image") => w.library.file(model, row, name);
  const failure = (writing) => writing.then(expect.unreachable, (error) => error);

  it("inserts, updates and deletes by key, and gives each row with its stored file", async () => {
    const row = await insert("Poster", { title: "first", image: file("A") });
    expect([row.title, row.imageType, fileOf("Poster", row).id]).toEqual([
      "first",
      "text/plain",
      `${w.modelName("Poster")}/${row.id}/image/A.txt`,
    ]);
    const next = await update("Poster", row, { title: "second", imageText: "B" });
    expect([next.title, await fileOf("Poster", next).derivatives.small.text()]).toEqual(["second", "small B"]);
    expect(
      await fileOf("Poster", await update("Poster", row, { title: "third", image: new File([], "") })).text(),
    ).toBe("B");
    expect(fileOf("Poster", await update("Poster", row, { removeImage: "on", image: file("C") }))).toBeNull();
    await update("Poster", row, { image: file("D") });
    expect((await w.library.delete("Poster", { id: row.id })).title).toBe("third");
    expect([await w.contents("Poster"), await w.stored(), await w.cached()]).toEqual([[], [], []]);
  });

  it("puts back the items of a loaded row that its own transaction has removed", async () => {
    const row = await insert("Binder", { notes: files("ABC") });
    const [a, b, c] = fileOf("Binder", row, "notes");
    await w.transaction(async (transaction) => {
      await update("Binder", row, { notes: [c] }, { transaction });
      await update("Binder", row, { notes: [b, a, c] }, { transaction });
    });
    expect(await w.contents("Binder", "notes")).toEqual(["B,A,C"]);
  });

  it("reads no upload for a row that is not there", async () => {
    const image = createSource(() => expect.unreachable());
    for (const writing of [
      () => update("Photo", { id: 404 }, { image }),
      () => w.library.delete("Photo", { id: 404 }),
    ]) {
      expect(await writing().catch(({ code }) => code)).toBe(w.orm === "prisma" ? "P2025" : undefined);
    }
  });

  it("shows the promoted file on a row that was given inside the transaction", async () => {
    const row = await w.transaction((transaction) => insert("Poster", { image: file("A") }, { transaction }));
    expect([fileOf("Poster", row).storageKey, await fileOf("Poster", row).text()]).toEqual(["store", "A"]);
    await w.library.attacherOf("Poster", row, "image").addDerivatives({ extra: file("extra") });
    expect(await fileOf("Poster", row).derivatives.extra.text()).toBe("extra");
  });

  it("rejects with every issue of every attachment, and keeps the good uploads for the form", async () => {
    const error = await failure(
      insert("Binder", { notes: [file("A"), file("bad and ugly")], pages: [file("bad"), file("B")] }),
    );
    expect(error).toBeInstanceOf(InvalidFileError);
    expect(error.message).toBe(
      'notes "bad and ugly.txt" is bad, and notes "bad and ugly.txt" is ugly, and pages "bad.txt" is bad',
    );
    expect(Object.keys(toRefusal(error).fields)).toEqual(["notes", "pages"]);
    await insert("Binder", { notes: cachedJsonOf(error, "notes"), pages: cachedJsonOf(error, "pages") });
    expect([await w.contents("Binder", "notes"), await w.contents("Binder", "pages")]).toEqual([["A"], ["B"]]);

    await insert("Photo", { title: "taken" });
    const refused = await failure(insert("Photo", { title: "taken", image: file("C") }));
    await insert("Photo", { image: cachedJsonOf(refused, "image") });
    expect([await w.contents("Photo"), cachedJsonOf(new Error("other"), "image")]).toEqual([["C", null], ""]);
  });

  it("takes an assigned array for a change to the list that its items were read with", async () => {
    const row = await insert("Binder", { notes: files("ABC") });
    const [a, , c] = fileOf("Binder", await w.library.find("Binder", { id: row.id }), "notes");
    await update("Binder", row, { addNotes: file("X"), removeNotes: c.key });
    await update("Binder", row, { notes: [c, file("N"), a] });
    expect(await w.contents("Binder", "notes")).toEqual(["N,A,X"]);
  });

  it("holds no transaction open while a file is read, processed or stored", async () => {
    const { id } = await insert("Poster", {});
    for (const write of [(image) => insert("Poster", { image }), (image) => update("Poster", { id }, { image })]) {
      const isOpen = () =>
        /^(?:begin|start tr)/i.test(w.queries.findLast((sql) => /^(?:begin|start tr|commit|rollback)/i.test(sql)));
      const { reached, release } = pause(w.store, isWrite);
      const writing = write(file("A"));
      await reached;
      // Another writer of the row, or on SQLite of any row, would have to wait for an open one.
      await update("Poster", { id }, { title: `at ${w.queries.length}` });
      expect([isOpen(), await w.contents("Poster")]).toEqual([false, expect.any(Array)]);
      release();
      await writing;
    }
    expect(await w.contents("Poster")).toEqual(["A", "A"]);
  });

  it("writes nothing through a transaction that ends while the file is on its way", async () => {
    const row = await insert("Poster", { image: file("A") });
    const arrived = Promise.withResolvers();
    const slow = createSource(() => arrived.promise.then(() => ({ body: Buffer.from("B") })));
    let writing;
    let handle;
    await w.rollback(async (transaction) => {
      handle = transaction;
      writing = failure(update("Poster", row, { image: slow }, { transaction }));
      await sleep(30);
    });
    arrived.resolve();
    const late = await failure(insert("Poster", { image: file("C") }, { transaction: handle }));
    expect([(await writing).code, late.code, await w.contents("Poster")]).toEqual([
      "transaction_ended",
      "transaction_ended",
      ["A"],
    ]);
  });

  it("does not let the data attribute be written, and takes a stale row's edit for what it is", async () => {
    const victim = await insert("Photo", { image: file("A") });
    const stale = fileOf("Photo", await w.library.find("Photo", { id: victim.id }));
    const text = JSON.stringify(stale.data);
    await insert("Photo", { imageData: text, image_data: text });
    const row = await update("Photo", victim, { image: file("B") });
    const attacher = w.library.attacherOf("Photo", row, "image");
    attacher.set(stale.withMetadata({ caption: "late" }));
    await expect(attacher.persist()).rejects.toMatchObject({ code: "attachment_changed" });
    expect(await w.contents("Photo")).toEqual(["B", null]);
  });

  it("gives the slots the row's values and the context, and stops at a signal", async () => {
    const seen = [];
    w.hooks.step = (step, _file, { record, context }) =>
      step === "validated" && seen.push([record.title, context.user]);
    const row = await insert("Photo", { title: "first", image: file("A") }, { context: { user: "ada" } });
    await update("Photo", row, { image: file("B") });
    await update("Photo", row, { title: "second", image: file("C") });
    await expect(update("Photo", row, { image: file("D") }, { signal: AbortSignal.abort() })).rejects.toThrow(
      "aborted",
    );
    expect([seen, await w.contents("Photo")]).toEqual([
      [
        ["first", "ada"],
        ["first", undefined],
        ["second", undefined],
      ],
      ["C"],
    ]);
  });

  it.runIf(w.orm !== "prisma")("refuses a key that is missing, or that looks like a condition", async () => {
    const { id } = await insert("Photo", { image: file("A") });
    for (const key of [{}, { id: undefined }, { id, title: "mine" }, id]) {
      await expect(w.library.delete("Photo", key)).rejects.toThrow("primary key alone");
    }
    const loaded = await w.library.find("Photo", { id });
    await update("Photo", loaded, { image: file("B") });
    await w.library.update("Photo", loaded, { ...loaded, title: "written back" });
    expect(await w.contents("Photo")).toEqual(["B"]);
  });
}
