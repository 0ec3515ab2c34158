import { SqlRows } from "@holdfast/core/adapter";
import { expect, it, vi } from "vitest";
import { isWrite } from "../support/faulty-storage.ts";
import { file } from "../support/models.ts";

export function faults(w) {
  const fault = new Error("the storage is down");
  const fail = () => {
    throw fault;
  };

  for (const model of ["Photo", "Poster"]) {
    it(`loses no file when the storage fails at each call in turn (${model})`, async () => {
      let failedAt = 0;
      for (let hasFailed = true; hasFailed; failedAt++) {
        const record = await w.create(model, { image: file("A") });
        let calls = 0;
        let failedMethod;
        w.cache.intercept = w.store.intercept = (method) => {
          if (calls++ !== failedAt) return;
          failedMethod = method;
          fail();
        };
        const saving = w.transaction((transaction) => w.update(record, { image: file("B") }, transaction));
        const failure = await saving.catch((error) => error);
        const isSaved = failure === undefined;
        if (!isSaved) expect(failure).toBe(fault);
        w.cache.intercept = w.store.intercept = undefined;
        hasFailed = failedMethod !== undefined;

        expect(await w.contents(model)).toEqual([expect.stringMatching(isSaved ? /^B/ : /^A$/)]);
        expect(w.takeErrors().length).toBe(hasFailed && isSaved ? 1 : 0);
        await w.expectConsistent({ mayLeak: /delete|stat/.test(failedMethod ?? "") });
        await (isSaved ? w.attacher(record).atomicPromote() : w.save(record));
        expect(await w.contents(model)).toEqual(["B"]);
        await w.reset();
      }
      // Stored on save, a plain file takes just two calls: its write, and the old file's deletion.
      if (model === "Photo" && w.promote === "on-save") expect(failedAt).toBe(3);
      else expect(failedAt).toBeGreaterThan(4);
    });
  }

  it("handles a failing processor as the promote mode says", async () => {
    const record = await w.create("Poster", { image: file("A") });
    w.hooks.process = fail;
    if (w.promote === "on-save") {
      await expect(w.update(record, { image: file("B") })).rejects.toBe(fault);
      await expect(w.create("Poster", { image: file("C") })).rejects.toBe(fault);
      expect(await w.contents("Poster")).toEqual(["A"]);
    } else {
      await w.update(record, { image: file("B") });
      expect([await w.contents("Poster"), w.takeErrors()]).toEqual([["B (cached)"], [fault]]);
    }
  });

  it("keeps a readable upload for the form when the store refuses a lone write", async () => {
    const record = w.build("Photo", { image: file("A") });
    w.store.intercept = (method) => isWrite(method) && fail();
    await w.save(record).catch(() => {});
    w.takeErrors();
    expect(await record.image.text()).toBe("A");
  });

  it("deletes nothing when a swap's outcome is unknown, or the last read fails", async () => {
    w.mayLeak = true;
    const record = await w.create("Poster", { image: file("A") });
    const rows = SqlRows.prototype;
    const { swap } = rows;
    const lostAnswer = vi.spyOn(rows, "swap").mockImplementationOnce(async function (...parameters) {
      await swap.apply(this, parameters);
      throw fault;
    });
    await expect(w.attacher(record).regenerateDerivatives()).rejects.toBe(fault);
    lostAnswer.mockRestore();
    await w.expectConsistent({ mayLeak: true });

    expect(w.takeErrors()).toMatchObject([{ code: "files_kept", cause: fault }]);

    const before = await w.stored();
    const unreadable = vi.spyOn(rows, "readLast").mockRejectedValue(fault);
    await w.transaction((transaction) => w.update(record, { image: file("B") }, transaction));
    unreadable.mockRestore();
    expect(await w.stored()).toEqual(expect.arrayContaining(before));
    expect([await w.contents("Poster"), w.takeErrors()]).toMatchObject([
      [expect.stringMatching(/^B/)],
      [{ code: "files_kept", cause: fault }],
    ]);
  });

  it("names the row of an unreadable column when it is used, and lets it be replaced", async () => {
    const { id } = await w.create("Photo", {});
    await w.execute(`update ${w.table("Photo")} set image_data = '{"id": 7}'`);
    const record = await w.find("Photo", { id });
    await w.update(record, { title: "still works" });
    expect(() => record.image).toThrow(`The image of ${w.modelName("Photo")} (id ${id}) cannot be read`);
    await w.update(record, { image: file("A") });
    expect(await w.contents("Photo")).toEqual(["A"]);
  });
}
