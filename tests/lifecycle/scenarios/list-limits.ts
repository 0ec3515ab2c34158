import { createSource, fromBytes } from "@holdfast/core";
import { describe, expect, it, onTestFinished } from "vitest";
import { isMysql } from "../support/databases.ts";
import { files, listVerbs } from "../support/lists.ts";
import { file } from "../support/models.ts";

export function listLimits(w) {
  const { create, again, attacher, keysOf, saved } = listVerbs(w, "panels", "Triptych");
  const codes = (saving) =>
    saving.then(
      () => "saved",
      (error) => (w.issuesOf(error) || [error]).map(({ code }) => code).join(),
    );

  it("refuses too many files before it reads any, and too few", async () => {
    const unread = Array.from({ length: 20_000 }, () => createSource(() => expect.unreachable()));
    expect(await codes(w.create("Triptych", { panels: unread }))).toBe("too_many_files");
    expect(await codes(w.create("Triptych", {}))).toBe("too_few_files");
    const record = await create("A");
    expect(await codes(w.update(record, { addPanels: unread }))).toBe("too_many_files");
    expect(await codes(w.update(await again(record), { panels: [] }))).toBe("too_few_files");
    expect(await saved()).toBe("A");
  });

  it("counts the list that the row holds, and not the one that was loaded", async () => {
    const record = await create("AB");
    const [stale, staler] = [await again(record), await again(record)];
    await w.update(record, { addPanels: file("C") });
    expect(await codes(w.update(stale, { addPanels: file("D"), title: "not written" }))).toBe("too_many_files");
    expect([(await again(record)).title ?? null, attacher(stale).errors.length]).toEqual([null, 1]);
    const full = await again(record);
    await w.update(record, { removePanels: keysOf(record, "BC") });
    expect(await codes(w.update(staler, { removePanels: keysOf(staler, "A") }))).toBe("too_few_files");
    await w.update(full, { addPanels: attacher(stale).cachedJson });
    expect(await saved()).toBe("A,D");
  });

  it("lets just as many of eight writers add as there is room for", async () => {
    const record = await create("A");
    const writers = await Promise.all(files("BCDEFGHI").map(async (addPanels) => [await again(record), { addPanels }]));
    const outcomes = await Promise.all(writers.map(([writer, values]) => codes(w.update(writer, values))));
    expect(outcomes.sort()).toEqual([...Array(2).fill("saved"), ...Array(6).fill("too_many_files")]);
  });

  it("says so in validate(), for the list as it was loaded", async () => {
    const list = attacher(await create("ABC"));
    list.add(file("D"));
    expect([await list.validate(), list.errors]).toMatchObject([
      false,
      [{ code: "too_many_files", params: { max: 3 } }],
    ]);
  });

  describe.runIf(w.columnType === "text" && w.dialect !== "sqlite")("the column's size", () => {
    const notes = listVerbs(w, "notes");
    const heavy = (text) => fromBytes(text, { metadata: { padding: "é".repeat(12_000) } });
    async function narrowTo(type) {
      const alter = (to) => (isMysql(w) ? `modify notes_data ${to}` : `alter column notes_data type ${to}`);
      await w.execute(`alter table ${w.table("Binder")} ${alter(type)}`);
      onTestFinished(() => w.execute(`alter table ${w.table("Binder")} ${alter(isMysql(w) ? "longtext" : "text")}`));
    }

    it("is far more than 64 KiB when Holdfast declares it", async () => {
      await w.create("Binder", { notes: [..."ABCDEF"].map(heavy) });
      expect(await notes.saved()).toBe("A,B,C,D,E,F");
    });

    it.each(isMysql(w) ? ["text", "varchar(30000) charset latin1"] : ["varchar(30000)"])(
      "is never passed in %s, whatever the SQL mode",
      async (type) => {
        const record = await w.create("Binder", { notes: heavy("A") });
        await narrowTo(type);
        await w.update(record, { addNotes: heavy("B") });
        const saving = w.transaction(async (transaction) => {
          if (isMysql(w)) await w.execute("set sql_mode = ''", transaction);
          try {
            await w.update(record, { addNotes: heavy("C") }, transaction);
          } finally {
            if (isMysql(w)) await w.execute("set sql_mode = default", transaction);
          }
        });
        await expect(saving).rejects.toMatchObject({
          code: "column_too_small",
          message: expect.stringMatching(/Widen the column: alter table .*notes_data.*text$/),
        });
        expect(await notes.saved()).toBe("A,B");
      },
    );
  });
}
