import { expect, it } from "vitest";
import { pause } from "../support/faulty-storage.ts";
import { file } from "../support/models.ts";

export function edits(w) {
  const caption = (record, image = record.image) => w.attacher(record).set(image.withMetadata({ caption: "Beach" }));
  const captioned = (text) => [{ storage: "store", metadata: { text, caption: "Beach" } }];

  it("moves a waiting edit to the file that the commit promotes", async () => {
    const record = w.build("Poster", { image: file("A") });
    await w.transaction(async (transaction) => {
      await w.save(record, transaction);
      caption(record);
    });
    await w.save(record);
    expect(await w.column("Poster")).toMatchObject(captioned("A"));
  });

  it.each([true, false])(
    "saves a rolled-back file again with its edit, which had been written: %s",
    async (isWritten) => {
      const record = await w.create("Poster", { image: file("A") });
      await w.rollback(async (transaction) => {
        await w.update(record, { image: file("B") }, transaction);
        caption(record);
        if (isWritten) await w.save(record, transaction);
      });
      await w.save(record);
      expect(await w.column("Poster")).toMatchObject(captioned("B"));
    },
  );

  it("does not bring back a derivative that was rolled back, or replaced", async () => {
    const record = await w.create("Poster", { image: file("A") });
    const earlier = record.image;
    await w.rollback(async (transaction) => {
      await w.attacher(record).addDerivatives({ extra: file("extra") }, { transaction });
      caption(record);
      await w.save(record, transaction);
    });
    await w.save(record);
    await w.attacher(record).regenerateDerivatives();
    caption(record, earlier);
    await w.save(record);
    expect([await w.column("Poster"), Object.keys(record.image.derivatives)]).toMatchObject([
      captioned("A"),
      ["small"],
    ]);
  });

  it("refuses a file that the row has since lost, edited or not", async () => {
    const record = await w.create("Photo", { image: file("A") });
    const earlier = record.image;
    await w.update(record, { image: file("B") });
    caption(record, earlier);
    await expect(w.save(record)).rejects.toMatchObject({ code: "attachment_changed" });
    w.attacher(record).set(earlier);
    await expect(w.save(record)).rejects.toMatchObject({ code: "file_not_found" });
    expect(await w.contents("Photo")).toEqual(["B"]);
  });

  it("gives a row a copy of a file that is on its way out, whichever row had it", async () => {
    const [record, other] = [await w.create("Photo", { image: file("A") }), await w.create("Photo", {})];
    const [old, twin] = [record.image, await w.find("Photo", { id: record.id })];
    const { reached, release } = pause(w.store, (method) => method.startsWith("delete"));
    const replacing = w.update(twin, { image: file("B") });
    await reached;
    for (const taker of [await w.find("Photo", { id: record.id }), other]) {
      w.attacher(taker).set(old);
      await w.save(taker);
    }
    release();
    await replacing;
    expect(await w.contents("Photo")).toEqual(["A", "A"]);
  });

  it("keeps the rules and the followers of a new file that is edited before its save", async () => {
    const record = w.build("Track", { image: file("A") });
    await w.attacher(record).validate();
    caption(record);
    await w.save(record);
    expect([await w.column("Track"), await w.contents("Track", "thumb"), await w.cached()]).toMatchObject([
      captioned("A"),
      ["A"],
      [],
    ]);
  });

  it("hands a file from one row to another in one transaction", async () => {
    const [giver, taker] = [await w.create("Photo", { image: file("A") }), await w.create("Photo", {})];
    const { id } = giver.image;
    await w.transaction(async (transaction) => {
      w.attacher(taker).set(giver.image);
      await w.save(taker, transaction);
      await w.update(giver, { image: null }, transaction);
    });
    expect([await w.contents("Photo"), await w.stored()]).toEqual([["A", null], [id]]);
  });
}
