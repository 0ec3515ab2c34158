import { toRefusal } from "@holdfast/core";
import { expect, it } from "vitest";
import { files, listVerbs } from "../support/lists.ts";
import { file } from "../support/models.ts";

export function listForms(w) {
  const { create, again, attacher, keysOf, saved } = listVerbs(w, "notes");
  const refusal = (saving) => saving.then(() => "saved", toRefusal);

  it("takes a form's values as they arrive: many, one, or an untouched input", async () => {
    const record = await create("A");
    const form = new FormData();
    for (const value of [new File(["B"], "b.txt"), new File([], ""), "", new File(["C"], "c.txt")])
      form.append("new", value);
    form.append("untouched", new File([], ""));
    await w.update(record, {
      addNotes: form.getAll("new"),
      removeNotes: form.getAll("none"),
      orderNotes: form.get("none"),
    });
    await w.update(record, {
      addNotes: { originalname: "d.txt", mimetype: "text/plain", size: 1, buffer: Buffer.from("D") },
    });
    await w.update(record, { notesText: ["E", "", "F"] });
    await w.update(record, { notesText: "G", removeNotes: record.notes[0].key });
    for (const notes of [form.getAll("untouched"), form.get("untouched"), "", undefined]) {
      w.assign(record, { notes, addNotes: notes });
      expect(attacher(record).changed).toBe(false);
    }
    expect(await saved()).toBe("B,C,D,E,F,G");
    await w.update(record, { notes: file("H") });
    expect(await saved()).toBe("H");
  });

  it("refuses the save for one file, names it, and keeps the others for the form", async () => {
    const record = await create("A");
    const failure = await w.update(record, { addNotes: [file("B"), file("bad"), file("C")] }).catch((error) => error);
    const item = { key: expect.any(String), index: 2, filename: "bad.txt" };
    expect(w.issuesOf(failure)).toEqual([{ name: "notes", code: "bad", message: "is bad", params: { n: 1 }, item }]);
    expect(failure.message).toContain('notes "bad.txt" is bad');
    expect(toRefusal(failure)).toMatchObject({ message: 'notes "bad.txt" is bad', fields: { notes: [{ item }] } });
    expect([await saved(), (await w.stored()).length]).toEqual(["A", 1]);

    const { cachedJson, errors } = attacher(record);
    await w.update(await again(record), { addNotes: [cachedJson, file("D")] });
    expect(await saved()).toBe("A,B,C,D");
    await w.update(record, { addNotes: cachedJson, removeNotes: errors[0].item.key });
    expect(await saved()).toBe("A,B,C,D,B,C");
  });

  it("takes direct uploads as an array of JSON, as objects or as text", async () => {
    const uploader = w.attachments.Binder[0][1];
    const [a, b, c] = await Promise.all(files("ABC").map((one) => uploader.upload(one, { storage: "cache" })));
    const record = await w.create("Binder", { notes: JSON.stringify([a, b]) });
    await w.update(record, { addNotes: [c.toJSON(), JSON.stringify(a)] });
    expect(await saved()).toBe("A,B,C,A");
  });

  it("takes its own JSON back, and no other record's", async () => {
    const [record, victim] = [await create("ABC"), await create("V")];
    const json = JSON.parse(JSON.stringify(await again(record)));
    expect("notesData" in json).toBe(w.showsData === true);
    expect(Object.keys(json).filter((name) => /^(add|remove|order)/.test(name))).toEqual([]);
    expect(json.notes).toMatchObject(record.notes.map((item) => ({ key: item.key, url: item.url() })));
    w.assign(record, { notes: json.notes });
    expect(attacher(record).changed).toBe(false);
    await w.update(record, { notes: JSON.stringify([json.notes[2], json.notes[0]]) });
    for (const addNotes of [JSON.stringify(victim.notes), "[1]", "[oops", '[{"id":"a"}]']) {
      const { fields } = await refusal(w.update(await again(record), { addNotes }));
      expect(fields.notes.map(({ code }) => code)).toEqual(["not_cached"]);
    }
    await w.update(record, { removeNotes: [...keysOf(victim, "V"), { key: 1 }, 7] });
    expect(await saved()).toEqual(["C,A", "V"]);
  });

  it("adds nothing when one of the values is no file", async () => {
    const record = await create("A");
    for (const property of ["notes", "addNotes"]) {
      expect(() => w.assign(record, { [property]: [file("B"), "/etc/passwd"] })).toThrow("Cannot attach");
    }
    expect(attacher(record).changed).toBe(false);
  });
}
