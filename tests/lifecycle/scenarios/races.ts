import { AttachmentChangedError, fromBytes } from "@holdfast/core";
import { describe, expect, it } from "vitest";
import { isWrite, pause } from "../support/faulty-storage.ts";
import { file } from "../support/models.ts";

export function races(w) {
  const again = (record, model = "Poster") => w.find(model, { id: record.id });

  describe.runIf(w.promote === "after-commit")("while a promotion is slow", () => {
    async function slowPromotion() {
      const record = await w.create("Poster", {});
      const { reached, release } = pause(w.store, isWrite);
      const saving = w.update(record, { image: file("A") });
      await reached;
      const finish = () => {
        release();
        return saving;
      };
      return { record, finish };
    }

    it("the row keeps the later file, and the earlier one's stored copies go", async () => {
      const { record, finish } = await slowPromotion();
      await w.update(await again(record), { image: file("B") });
      await finish();
      expect([await w.contents("Poster"), (await w.cached()).length, await record.image.text()]).toEqual([
        ["B"],
        1,
        "B",
      ]);
    });

    it("a destroyed row leaves only the cached file, since it might merely be hidden", async () => {
      const { record, finish } = await slowPromotion();
      await w.destroy(await again(record));
      await finish();
      const [error, ...more] = w.takeErrors();
      expect([await w.stored(), await w.cached(), more]).toEqual([[], error.files.map(({ id }) => id), []]);
    });

    it("a sweep may take the replaced file, whose location the new one then gets, and nothing is reported", async () => {
      const record = await w.create("Poster", { image: file("A") });
      const old = record.image;
      w.hooks.process = async () => void (await w.store.storage.delete(old.id));
      await w.update(record, { image: fromBytes("B", { filename: "A.txt" }) });
      expect([record.image.id, await w.contents("Poster"), w.takeErrors()]).toEqual([old.id, ["B"], []]);
    });

    it("a concurrent edit of the metadata survives", async () => {
      const { record, finish } = await slowPromotion();
      const attacher = w.attacher(await again(record));
      attacher.set(attacher.file.withMetadata({ caption: "mine" }));
      // The edit leaves the row with a cached file, which its own save then promotes.
      await attacher.atomicPersist();
      await finish();
      expect(await w.column("Poster")).toMatchObject([{ storage: "store", metadata: { caption: "mine" } }]);
    });

    it("a concurrently added derivative survives", async () => {
      const { record, finish } = await slowPromotion();
      await w.attacher(await again(record)).addDerivatives({ extra: fromBytes("extra") });
      await finish();
      expect(Object.keys((await again(record)).image.derivatives).sort()).toEqual(["extra", "small"]);
    });

    it("another promoter may win", async () => {
      const { record, finish } = await slowPromotion();
      await w.attacher(await again(record)).atomicPromote();
      await finish();
      expect([await w.contents("Poster"), record.image.storageKey]).toEqual([["A"], "store"]);
    });
  });

  for (const model of ["Photo", "Poster"]) {
    const writers = async (write) => {
      const record = await w.create(model, { image: new File(["first"], "same.txt") });
      const instances = await Promise.all(Array.from({ length: 16 }, () => again(record, model)));
      await Promise.all(
        instances.map((instance, index) => write(instance, { image: new File([`W${index}`], "same.txt") })),
      );
      expect(await w.contents(model)).toEqual([expect.stringMatching(/^W\d+$/)]);
    };

    it(`loses and leaks nothing with 16 writers in transactions (${model})`, () =>
      writers((record, values) => w.transaction((transaction) => w.update(record, values, transaction))));

    it(`loses and leaks nothing with 16 writers outside transactions (${model})`, () =>
      writers((record, values) => w.update(record, values)));
  }

  it("refuses an atomic write when the row has moved on, and leaves nothing behind", async () => {
    const record = await w.create("Poster", { image: file("A") });
    const attacher = w.attacher(await again(record));
    await w.update(record, { image: file("B") });
    await expect(attacher.addDerivatives({ extra: fromBytes("x") })).rejects.toThrow(AttachmentChangedError);
    await expect(attacher.atomicPromote()).rejects.toThrow(AttachmentChangedError);
    attacher.assign(file("C"));
    await expect(attacher.atomicPersist()).rejects.toThrow(AttachmentChangedError);
    expect(await w.contents("Poster")).toEqual(["B"]);
    await attacher.persist();
    expect(await w.contents("Poster")).toEqual(["C"]);
  });

  it("merges concurrent edits of metadata and derivatives", async () => {
    const record = await w.create("Poster", { image: file("A") });
    const attachers = await Promise.all([0, 1, 2, 3, 4].map(async () => w.attacher(await again(record))));
    const caption = (attacher, values) => {
      attacher.set(attacher.file.withMetadata(values));
      return attacher.atomicPersist();
    };
    await Promise.all([
      caption(attachers[0], { one: 1 }),
      caption(attachers[1], { two: 2 }),
      attachers[2].addDerivatives({ x: fromBytes("x") }),
      attachers[3].addDerivatives({ y: fromBytes("y") }),
      attachers[4].removeDerivatives(["small"]),
    ]);
    const { image } = await again(record);
    expect([image.metadata.one, image.metadata.two, Object.keys(image.derivatives).sort()]).toEqual([1, 2, ["x", "y"]]);
  });

  it("regenerates derivatives, and undoes that with its transaction", async () => {
    const record = await w.create("Poster", { image: file("A") });
    const attacher = w.attacher(record);
    const before = await w.stored();
    await w.rollback((transaction) => attacher.regenerateDerivatives({ transaction }));
    expect([await w.stored(), await record.image.derivatives.small.text()]).toEqual([before, "small A"]);
    await attacher.regenerateDerivatives({ onlyMissing: true });
    expect(await w.stored()).toEqual(before);
    await attacher.regenerateDerivatives();
    expect(await w.stored()).not.toEqual(before);
    expect(w.isDirty(record)).toBe(false);
  });
}
