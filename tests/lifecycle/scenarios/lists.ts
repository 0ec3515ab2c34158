import { fromBytes } from "@holdfast/core";
import { expect, it } from "vitest";
import { files, listVerbs } from "../support/lists.ts";
import { file } from "../support/models.ts";

export function lists(w, name) {
  const { add, remove, order, create, again, attacher, keysOf, shown, saved } = listVerbs(w, name);

  it("adds, removes and reorders in one save, and deletes every file with its row", async () => {
    const record = await create("ABC");
    const [a, b, c] = keysOf(record, "ABC");
    expect([shown(record), record[name].map(({ storageKey }) => storageKey), new Set([a, b, c]).size]).toEqual([
      "A,B,C",
      ["store", "store", "store"],
      3,
    ]);
    await w.update(record, { [add]: files("DE"), [remove]: [b, "gone"], [order]: [c, "gone", a] });
    expect([await saved(), shown(record), keysOf(await again(record), "CA")]).toEqual(["C,A,D,E", "C,A,D,E", [c, a]]);
    expect([w.isDirty(record, name), await w.cached()]).toEqual([false, []]);
    await w.expectConsistent();
    await w.destroy(record);
    expect(await w.stored()).toEqual([]);
  });

  it("is an empty array that nobody can push to, and empty in the row", async () => {
    const record = await w.create("Binder", {});
    expect([record[name], (await again(record))[name]]).toEqual([[], []]);
    expect(() => record[name].push(file("A"))).toThrow(TypeError);
    for (const nothing of [[], null]) {
      await w.update(record, { [add]: file("A") });
      await w.update(record, { [name]: nothing });
      expect([await w.column("Binder", name), await w.stored()]).toEqual([[w.orm === "drizzle" ? [] : null], []]);
    }
  });

  it("turns an assigned array into changes to the list as it was loaded", async () => {
    const record = await create("ABC");
    const stale = await again(record);
    await w.update(record, { [add]: file("X"), [remove]: keysOf(record, "C") });
    const [, b, c] = stale[name];
    await w.update(stale, { [name]: [c, file("N"), b] });
    expect([await saved(), shown(stale)]).toEqual(["N,B,X", "N,B,X"]);
  });

  it("keeps another writer's order when an assignment moves nothing", async () => {
    const record = await create("AB");
    const stale = await again(record);
    await w.update(record, { [add]: file("X"), [order]: keysOf(record, "BA") });
    await w.update(stale, { [name]: [...stale[name], file("N")] });
    expect(await saved()).toBe("B,A,N,X");
  });

  it("lets a later assignment take back an earlier one, and not the other changes", async () => {
    const record = await create("ABC");
    const [a, b, c] = record[name];
    w.assign(record, { [add]: file("X"), [remove]: c.key });
    w.assign(record, { [name]: [file("Y"), b] });
    await w.update(record, { [name]: [a, b, c, file("Z")] });
    expect(await saved()).toBe("A,B,Z,X");
  });

  it("replaces an item in its place, under its key, unless it is gone", async () => {
    const record = await create("ABC");
    const [stale, [, b]] = [await again(record), keysOf(record, "AB")];
    attacher(record).replace(b, file("N"));
    await attacher(record).persist();
    expect([await saved(), keysOf(record, "N")]).toEqual(["A,N,C", [b]]);
    await w.update(record, { [remove]: b });
    attacher(stale).replace(b, file("late"));
    await expect(w.save(stale)).rejects.toMatchObject({ code: "attachment_changed" });
    await w.update(stale, { [add]: file("D") });
    expect(await saved()).toBe("A,C,D");
    expect(() => attacher(record).replace(b, file("N"))).toThrow(expect.objectContaining({ code: "item_not_found" }));
  });

  it("gives every change back after a rollback, and saves them again in their order", async () => {
    const record = await create("ABC");
    const [before, [a, b, c]] = [await w.stored(), keysOf(record, "ABC")];
    await w.rollback(async (transaction) => {
      await w.update(record, { [add]: file("D"), [order]: [b, c] }, transaction);
      await w.update(record, { [add]: file("E"), [remove]: a, [order]: c }, transaction);
      await w.update(record, { [add]: file("F") }, transaction);
      await w.update(record, { [remove]: keysOf(record, "F") }, transaction);
    });
    expect([await saved(), await w.stored()]).toEqual(["A,B,C", before]);
    await w.save(record);
    expect([await saved(), shown(record)]).toEqual(["C,B,D,E", "C,B,D,E"]);
  });

  it.each([
    ["an addition", () => ({ [add]: file("D") }), "A,B,D"],
    ["a removal", (keys) => ({ [remove]: keys[0] }), "B"],
    ["an order", (keys) => ({ [order]: keys[1] }), "B,A"],
    ["an array", (_keys, items) => ({ [name]: [items[1], file("D")] }), "B,D"],
  ])("does not write what was rolled back along with %s that comes later", async (_what, later, expected) => {
    const record = await create("AB");
    const [keys, items] = [keysOf(record, "AB"), record[name]];
    await w.rollback((transaction) => w.update(record, { [name]: [file("C")] }, transaction));
    await w.update(record, later(keys, items));
    expect(await saved()).toBe(expected);
  });

  it("keeps a rolled-back upload when a retry only reorders, and replaces it when the retry adds", async () => {
    const record = await create("AB");
    const [, b] = keysOf(record, "AB");
    attacher(record).add(file("C"));
    await w.rollback((transaction) => w.update(record, { [order]: b }, transaction));
    await w.update(record, { [order]: b });
    expect(await saved()).toBe("B,A,C");
    await w.rollback((transaction) => w.update(record, { [add]: file("D") }, transaction));
    await w.update(record, { [add]: file("D") });
    expect(await saved()).toBe("B,A,C,D");
  });

  it("adds a file once when a call that failed is made again, and twice when it is given twice", async () => {
    await w.create("Binder", { title: "taken" });
    const record = await create("A");
    const [b, c, d] = files("BCD");
    await w.rollback((transaction) => w.update(record, { [add]: b }, transaction));
    await w.update(record, { [add]: b });
    await expect(w.update(record, { [add]: [c, c], title: "taken" })).rejects.toThrow();
    await w.update(record, { [add]: [c, c], title: "free" });
    attacher(record).add(d);
    attacher(record).add(d);
    await w.save(record);
    expect(shown(await again(record))).toBe("A,B,C,C,D,D");
  });

  it("puts back the files that the same instance has removed, or says that they are gone", async () => {
    const record = await create("AB");
    await w.transaction(async (transaction) => {
      const inside = await again(record, { transaction });
      const before = inside[name];
      await w.update(inside, { [name]: [] }, transaction);
      await w.update(inside, { [name]: before.toReversed() }, transaction);
    });
    expect(await saved()).toBe("B,A");
    const fresh = await again(record);
    const before = fresh[name];
    await w.update(fresh, { [name]: [] });
    await expect(w.update(fresh, { [name]: before })).rejects.toMatchObject({ code: "file_not_found" });
  });

  it("inserts again after a rollback, and follows a savepoint", async () => {
    const record = w.build("Binder", { [name]: files("AB") });
    await w.rollback((transaction) => w.save(record, transaction));
    expect(await w.stored()).toEqual([]);
    await w.transaction(async (outer) => {
      await w.save(record, outer);
      const twin = await again(record, { transaction: outer });
      await w.rollback((inner) => w.update(twin, { [add]: file("C"), [remove]: keysOf(twin, "A") }, inner), outer);
    });
    expect(await saved()).toBe("A,B");
  });

  it("adds and removes after a partial select, and will not guess at an assignment", async () => {
    const record = await create("AB");
    const partial = await again(record, { fields: ["id", "title"] });
    expect(partial[name]).toBeUndefined();
    expect(() => w.assign(partial, { [name]: files("C") })).toThrow("was not loaded");
    await w.update(partial, { [add]: file("C"), [remove]: keysOf(record, "A") });
    expect([await saved(), shown(partial)]).toEqual(["B,C", "B,C"]);
  });

  it("rejects a change to a row that is gone, and stores nothing", async () => {
    const record = await create("A");
    await w.destroy(await again(record));
    await expect(w.update(record, { [add]: file("B") })).rejects.toMatchObject({ code: "attachment_changed" });
    expect(await w.stored()).toEqual([]);
  });

  it("edits an item's metadata and derivatives, beside other writers", async () => {
    const record = await create("AB");
    const [a, b] = keysOf(record, "AB");
    const [stale, staler] = [await again(record), await again(record)];
    await w.update(record, { [add]: file("C"), [order]: b });
    const item = attacher(stale).item(a);
    item.set(item.file.withMetadata({ caption: "mine" }));
    await w.save(stale);
    await attacher(staler)
      .item(a)
      .addDerivatives({ extra: fromBytes("extra") });
    const edited = (await again(record))[name][1];
    expect([await saved(), edited.key, edited.metadata.caption, await edited.derivatives.extra.text()]).toEqual([
      "B,A,C",
      a,
      "mine",
      "extra",
    ]);
    await w.update(record, { [remove]: a });
    await expect(item.addDerivatives({ late: fromBytes("late") })).rejects.toMatchObject({
      code: "attachment_changed",
    });
    await attacher(record).item(b).destroy();
    expect(await saved()).toBe("C");
  });

  it("writes with atomicPersist, and empties the column with destroy", async () => {
    const record = await create("AB");
    const list = attacher(record);
    const [c] = list.add(file("C"));
    list.reorder(c);
    list.remove(keysOf(record, "A"));
    await list.atomicPersist();
    expect([await saved(), list.changed, keysOf(record, "C")]).toEqual(["C,B", false, [c]]);
    await list.destroy();
    expect([record[name], await w.stored()]).toEqual([[], []]);
  });

  it("copies an item that is assigned elsewhere, and a whole record's", async () => {
    const original = await create("AB");
    await attacher(original)
      .item(original[name][0].key)
      .addDerivatives({ extra: fromBytes("extra") });
    await w.create("Binder", { [name]: [original[name][1]] });
    w.hooks.process = () => expect.unreachable();
    const copy = w.adapter.copyAttachments(original, w.build("Binder", {}));
    await w.save(copy);
    await w.destroy(original);
    expect([await saved(), await copy[name][0].derivatives.extra.text()]).toEqual([["A,B", "B"], "extra"]);
  });

  it("asks the storages as much for one more file as for a first, and nothing for a reorder", async () => {
    const requestsOf = async (record, values) => {
      w.store.calls.length = w.cache.calls.length = 0;
      await w.transaction((transaction) => w.update(record, values, transaction));
      return [...w.cache.calls, ...w.store.calls].sort();
    };
    const [empty, long] = [await create(""), await create("ABCDEFGHIJKL")];
    const first = await requestsOf(empty, { [add]: file("Z") });
    expect(first).not.toEqual([]);
    expect(await requestsOf(long, { [add]: file("Z") })).toEqual(first);
    expect(await requestsOf(long, { [order]: keysOf(long, "ZL") })).toEqual([]);
  });

  it("tracks changes with no I/O, and drops them on a reload", async () => {
    const record = await create("AB");
    const list = attacher(record);
    w.assign(record, { [name]: record[name], [add]: [], [remove]: [], [order]: "" });
    expect([list.changed, w.isDirty(record, name), list.previous]).toEqual([false, false, []]);
    w.cache.calls.length = 0;
    w.assign(record, { [add]: file("C"), [order]: keysOf(record, "B") });
    expect([w.isDirty(record, name), shown(record), list.pending.length, list.previous.length, w.cache.calls]).toEqual([
      true,
      "B,A",
      1,
      2,
      [],
    ]);
    expect([await list.validate(), shown(record)]).toEqual([true, "B,A,C"]);
    await w.reload(record);
    expect([list.changed, w.isDirty(record, name), shown(record)]).toEqual([false, false, "A,B"]);
  });

  it("runs the callbacks for each item, with its key and the list's context", async () => {
    const record = await create("A");
    const [a] = keysOf(record, "A");
    const steps = [];
    w.hooks.step = (step, file, { item, context }) => {
      if (step !== "deleted") steps.push([step, file?.filename, item, context.user]);
    };
    attacher(record).context.user = "ada";
    await w.update(record, { [add]: file("B"), [remove]: a });
    const [b] = keysOf(record, "B");
    const ofB = ["cached", "validated", "saved", "promoted"].map((step) => [step, "B.txt", b, "ada"]);
    expect(steps.sort()).toEqual([...ofB, ["saved", undefined, a, "ada"]].sort());
  });
}
