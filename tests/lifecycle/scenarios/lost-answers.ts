import { beforeEach, expect, it, vi } from "vitest";
import { file } from "../support/models.ts";
import { COMMIT } from "../support/proxy.ts";

/** For a world behind a proxy. */
export function lostAnswers(w) {
  beforeEach(() => {
    vi.spyOn(console, "warn").mockImplementation(() => {});
    w.mayLeak = true;
  });
  const kept = () => w.takeErrors().flatMap((error) => (error.code === "files_kept" ? error.files : [error]));
  const saveIn = (record) => w.transaction((transaction) => w.save(record, transaction));

  it.each(["Photo", "Poster"])("gives each row its own file when an insert is saved again (%s)", async (model) => {
    const record = w.build(model, { image: file("A") });
    w.cut(COMMIT);
    await expect(saveIn(record)).rejects.toThrow();
    expect(kept()).toEqual(expect.arrayContaining([{ storage: expect.any(String), id: expect.any(String) }]));
    await saveIn(record);
    expect(await w.contents(model)).toEqual(["A", w.promote === "on-save" ? "A" : "A (cached)"]);
    await w.destroy(record);
    expect(await w.contents(model)).toHaveLength(1);
  });

  it.each(["Photo", "Poster"])("does the same when the INSERT's own answer is lost (%s)", async (model) => {
    const record = w.build(model, { image: file("lone") });
    w.cut(/lone\.txt/);
    await expect(w.save(record)).rejects.toThrow();
    const landed = await w.contents(model);
    expect(kept().length > 0).toBe(landed.length > 0);
    await w.save(record);
    await w.destroy(record);
    expect(await w.contents(model)).toEqual(landed);
  });

  it("copies a file that was given with set() before it names it again", async () => {
    const record = w.build("Photo", {});
    const given = await w.attachments.Photo[0][1].upload(file("A"));
    w.attacher(record).set(given);
    w.cut(COMMIT);
    await expect(saveIn(record)).rejects.toThrow();
    await saveIn(record);
    await w.destroy(record);
    expect([await w.contents("Photo"), kept()]).toEqual([["A"], [{ storage: "store", id: given.id }]]);
  });

  const works = {
    "a new derivative": (record, transaction) =>
      w.attacher(record).addDerivatives({ small: file("other") }, { transaction }),
    "a replacement": (record, transaction) => w.update(record, { image: file("B") }, transaction),
    "a deletion": (record, transaction) => w.destroy(record, transaction),
  };
  for (const [title, work] of Object.entries(works)) {
    it.each([true, false])(
      `keeps the old files and the new when the COMMIT of ${title} is cut, landing: %s`,
      async (lands) => {
        const record = await w.create("Poster", { image: file("A") });
        const before = await w.stored();
        w.cut(COMMIT, { lands });
        await expect(w.transaction((transaction) => work(record, transaction))).rejects.toThrow();
        expect(await w.stored()).toEqual(expect.arrayContaining(before));
        expect(kept()).toContainEqual({ storage: "store", id: before[0] });
      },
    );
  }

  it.runIf(w.isSequelize)("lets Sequelize's `retry` repeat an INSERT, with a copy of the file", async () => {
    w.cut(/again\.txt/);
    const record = await w.models.Poster.create({ image: file("again") }, { retry: { max: 2, match: [/./] } });
    await record.destroy({ force: true });
    expect([await w.contents("Poster"), kept()]).toEqual([
      ["again (cached)"],
      [expect.objectContaining({ storage: "cache" })],
    ]);
  });
}
