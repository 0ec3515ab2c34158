import { expect, it } from "vitest";
import { file } from "../support/models.ts";

export function transactions(w, model) {
  const one = (image = "A") => w.create(model, { image: file(image) });
  const again = (record, options) => w.find(model, { id: record.id }, options);

  it("creates, replaces, removes and destroys with no transaction", async () => {
    const record = await one();
    expect([await record.image.text(), record.image.storageKey, record.imageType]).toEqual([
      "A",
      "store",
      "text/plain",
    ]);
    await w.update(record, { image: file("B") });
    expect(await w.contents(model)).toEqual(["B"]);
    await w.expectConsistent();
    await w.update(record, { image: null });
    expect([await w.contents(model), (await again(record)).imageType, await w.stored()]).toEqual([[null], null, []]);
    await w.update(record, { image: file("C") });
    await w.destroy(record);
    expect([await w.stored(), await w.cached()]).toEqual([[], []]);
  });

  it("keeps the old file until the commit, and then only the new one", async () => {
    const record = await one();
    const old = record.image;
    await w.transaction(async (transaction) => {
      await w.update(record, { image: file("B") }, transaction);
      expect([await old.exists(), await record.image.text()]).toEqual([true, "B"]);
      expect(record.image.storageKey).toBe(w.promote === "on-save" ? "store" : "cache");
    });
    expect([await w.contents(model), record.image.storageKey, await w.cached()]).toEqual([["B"], "store", []]);
    expect(w.isDirty(record)).toBe(false);
  });

  it("keeps the old file on a rollback, and saves the same instance again", async () => {
    const record = await one();
    const before = await w.stored();
    await w.rollback((transaction) => w.update(record, { image: file("B") }, transaction));
    expect([await w.contents(model), await w.stored()]).toEqual([["A"], before]);
    await w.save(record);
    expect([await w.contents(model), await record.image.text()]).toEqual([["B"], "B"]);
  });

  it("inserts again after a rolled-back create", async () => {
    const record = w.build(model, { image: file("A") });
    await w.rollback((transaction) => w.save(record, transaction));
    expect([await w.contents(model), await w.stored()]).toEqual([[], []]);
    await w.save(record);
    expect(await w.contents(model)).toEqual(["A"]);
  });

  it("keeps a key that the app chose through a rollback, and through a refusal", async () => {
    const record = w.build(model, { id: 4242, image: file("A") });
    await w.rollback((transaction) => w.save(record, transaction));
    await w.save(record);
    const twin = w.build(model, { id: 4242, image: file("B") });
    for (const _try of [1, 2]) await expect(w.save(twin)).rejects.toThrow();
    expect([record.id, await w.contents(model)]).toEqual([4242, ["A"]]);
  });

  it.skipIf(w.makesNoLastRead)("says so when the row that it is to write has gone, and stores nothing", async () => {
    const record = await one();
    await w.destroy(await again(record));
    const thrown = await w.update(record, { image: file("B") }).catch((error) => [error]);
    const codes = (thrown ?? w.takeErrors()).map(({ code }) => code);
    expect([await w.stored(), codes]).toEqual([[], [w.orm === "prisma" ? "P2025" : "row_not_found"]]);
  });

  it("keeps the file when a removal or a destroy is rolled back", async () => {
    const record = await one();
    await w.rollback((transaction) => w.update(record, { image: null }, transaction));
    await w.rollback(async (transaction) => w.destroy(await again(record, { transaction }), transaction));
    expect(await w.contents(model)).toEqual(["A"]);
  });

  it("follows a savepoint that is rolled back inside a commit", async () => {
    const record = await one();
    await w.transaction(async (outer) => {
      await w.update(record, { image: file("B") }, outer);
      const twin = await again(record, { transaction: outer });
      await w.rollback((inner) => w.update(twin, { image: file("C") }, inner), outer);
    });
    expect(await w.contents(model)).toEqual(["B"]);
  });

  it("saves again after a savepoint's rollback, in the same transaction", async () => {
    const record = await one();
    await w.transaction(async (outer) => {
      await w.rollback((inner) => w.update(record, { image: file("B") }, inner), outer);
      await w.save(record, outer);
    });
    expect([await w.contents(model), await record.image.text()]).toEqual([["B"], "B"]);
  });

  it("follows a savepoint that is released inside a rollback", async () => {
    const record = await one();
    await w.rollback(async (outer) => {
      await w.transaction((inner) => w.update(record, { image: file("B") }, inner), outer);
      await w.transaction((inner) => w.create(model, { image: file("C") }, inner), outer);
    });
    expect(await w.contents(model)).toEqual(["A"]);
  });

  it("leaves nothing of a save that breaks a unique index, and saves it once mended", async () => {
    await w.create(model, { title: "taken" });
    const record = w.build(model, { title: "taken", image: file("A") });
    await expect(w.save(record)).rejects.toThrow();
    expect(await w.stored()).toEqual([]);
    await w.update(record, { title: "free" });
    await expect(w.update(record, { title: "taken", image: file("B") })).rejects.toThrow();
    expect(await w.contents(model)).toEqual(["A", null]);
  });

  it("replaces twice in one transaction", async () => {
    const record = await one();
    await w.transaction(async (transaction) => {
      for (const text of ["B", "C"]) await w.update(record, { image: file(text) }, transaction);
    });
    expect([await w.contents(model), await w.cached()]).toEqual([["C"], []]);
  });

  it("leaves nothing of a record that one transaction creates and destroys", async () => {
    await w.transaction(async (transaction) =>
      w.destroy(await w.create(model, { image: file("A") }, transaction), transaction),
    );
    expect([await w.stored(), await w.cached()]).toEqual([[], []]);
  });

  it("promotes a record that is reloaded or found again before the commit", async () => {
    const record = await w.transaction(async (transaction) => {
      const created = await w.create(model, { image: file("A") }, transaction);
      await w.reload(created, transaction);
      await w.update(await again(created, { transaction }), { title: "edited" }, transaction);
      return created;
    });
    expect([await w.contents(model), record.image.storageKey]).toEqual([["A"], "store"]);
  });

  it("deletes what the row held, not what a stale instance remembers", async () => {
    const record = await one();
    const [stale, staler, editor] = [await again(record), await again(record), await again(record)];
    await w.update(record, { image: file("B") });
    await w.update(editor, { title: "edited" });
    expect(await w.contents(model)).toEqual(["B"]);
    await w.update(stale, { image: file("C") });
    await w.expectConsistent();
    await w.destroy(staler);
    expect(await w.stored()).toEqual([]);
  });

  it("never saves a stale instance's edit over a newer file", async () => {
    const record = await one();
    const stale = [await again(record), await again(record), await again(record)];
    await w.update(record, { image: file("B") });
    for (const twin of stale) w.attacher(twin).set(twin.image.withMetadata({ caption: "late" }));
    const changed = { code: "attachment_changed" };
    await expect(w.save(stale[0])).rejects.toMatchObject(changed);
    await expect(w.transaction((transaction) => w.save(stale[1], transaction))).rejects.toMatchObject(changed);
    await expect(w.attacher(stale[2]).atomicPersist()).rejects.toMatchObject(changed);
    for (const twin of stale) await w.save(twin);
    expect(await w.contents(model)).toEqual(["B"]);
  });

  it("merges a saved edit with another writer's, and undoes it on a rollback", async () => {
    const record = await one();
    await w.attacher(record).addDerivatives({ extra: file("first") });
    const stale = await again(record);
    await w.attacher(record).addDerivatives({ extra: file("second") });
    w.attacher(stale).set(stale.image.withMetadata({ caption: "kept" }));
    await w.rollback((transaction) => w.save(stale, transaction));
    expect((await again(record)).image.metadata.caption).toBeUndefined();
    await w.save(stale);
    const { image } = await again(record);
    expect([image.metadata.caption, await image.derivatives.extra.text()]).toEqual(["kept", "second"]);
    expect(w.isDirty(stale)).toBe(false);
  });

  it("replaces, removes and destroys after a partial select", async () => {
    const record = await one();
    const partial = () => again(record, { fields: ["id", "title"] });
    await w.update(await partial(), { title: "edited" });
    await w.update(await partial(), { image: file("B") });
    expect(await w.contents(model)).toEqual(["B"]);
    await w.update(await partial(), { image: null });
    expect(await w.stored()).toEqual([]);
    await w.update(await partial(), { image: file("C") });
    await w.destroy(await partial());
    expect(await w.stored()).toEqual([]);
  });

  it("keeps the first file's bytes when one of the same name is rolled back", async () => {
    const named = (text) => new File([text], "cowboy.jpg");
    const record = await w.create(model, { image: named("first") });
    await w.rollback((transaction) => w.update(record, { image: named("second") }, transaction));
    expect(await w.contents(model)).toEqual(["first"]);
    await w.save(record);
    expect(await w.contents(model)).toEqual(["second"]);
  });

  it("keeps any filename as text through the swap", async () => {
    const name = `it's "a" $x ? :y %s отчёт 😀.txt`;
    const record = await w.transaction((transaction) => w.create(model, { image: new File(["A"], name) }, transaction));
    const found = await again(record);
    expect([found.image.filename, found.image.storageKey]).toEqual([name, "store"]);
  });

  it.runIf(w.dialect === "postgres")(
    "keeps the old file when a swallowed error turns COMMIT into a rollback",
    async () => {
      const record = await one();
      const ending = w.transaction(async (transaction) => {
        await w.update(record, { image: file("B") }, transaction);
        await expect(w.select("select 1 / 0", transaction)).rejects.toThrow();
      });
      await (w.isExplicit ? expect(ending).rejects.toMatchObject({ code: "transaction_failed" }) : ending);
      expect(await w.contents(model)).toEqual(["A"]);
      // A later read that shows the old file may as well have come from a replica.
      w.mayLeak = w.makesNoLastRead;
      if (w.mayLeak) expect(w.takeErrors()).toMatchObject([{ code: "files_kept" }]);
      await w.expectConsistent({ mayLeak: w.mayLeak });
      await w.save(record);
      expect(await w.contents(model)).toEqual(["B"]);
    },
  );
}
