import { readFileSync } from "node:fs";
import { check, move, regenerate, sweep } from "@holdfast/cli";
import { runJob } from "@holdfast/core";
import { expect, it } from "vitest";
import { files, listVerbs } from "../support/lists.ts";
import { file } from "../support/models.ts";

const fixture = (name) => readFileSync(new URL(`../fixtures/v1/${name}.json`, import.meta.url), "utf8").trim();

export function listUpkeep(w) {
  const { create, again, attacher, keysOf, shown, saved } = listVerbs(w, "pages");
  const command = (run, options) => run({ models: w.attachedModels(), ...options });
  const sweepNow = () => command(sweep, { apply: true, force: true, gracePeriod: 0 });

  async function rowWith(model, column, text) {
    const { id } = await w.create(model, {});
    for (const data of [JSON.parse(text)].flat().flatMap((one) => [one, ...Object.values(one.derivatives ?? {})])) {
      await w[data.storage].storage.put(data.id, Buffer.from(data.metadata.text));
    }
    await w.execute(`update ${w.table(model)} set ${column} = '${text}'`);
    return w.find(model, { id });
  }

  it("promotes and deletes on a worker, whose jobs may run twice and late", async () => {
    const letters = listVerbs(w, "letters");
    const queue = [];
    w.hooks.enqueue = async (job) => queue.push(job);
    const run = (job) => runJob(job, { models: w.attachedModels() });
    const record = await letters.create("ABC");
    await w.update(record, { removeLetters: letters.keysOf(record, "B"), orderLetters: letters.keysOf(record, "C") });
    expect([await letters.saved(), queue.map((job) => JSON.parse(job))]).toMatchObject([
      "C (cached),A (cached)",
      [{ version: 1, type: "promote", attachments: [{ name: "letters" }, {}, {}] }],
    ]);
    await Promise.all([run(queue[0]), run(queue[0])]);
    await w.update(record, { removeLetters: letters.keysOf(record, "A") });
    expect(await w.stored()).toHaveLength(4);
    for (const job of [...queue, ...queue]) await run(job);
    expect(await letters.saved()).toBe("C");
  });

  it("leaves promotion and deletion to the app with hooks: false", async () => {
    const drafts = listVerbs(w, "drafts");
    const record = await drafts.create("AB");
    expect(await drafts.saved()).toBe("A (cached),B (cached)");
    await drafts.attacher(record).finalize();
    await w.update(record, { removeDrafts: drafts.keysOf(record, "A") });
    expect([await drafts.saved(), (await w.stored()).length]).toEqual(["B", 4]);
    await drafts.attacher(record).finalize();
    expect([(await w.stored()).length, await w.cached()]).toEqual([2, []]);
  });

  it("is checked, swept, regenerated and moved item by item, under the same keys", async () => {
    const letters = listVerbs(w, "letters");
    w.hooks.enqueue = async () => {};
    const record = await w.create("Binder", { pages: files("ABC"), letters: files("DE") });
    await w.store.storage.put("orphan", Buffer.from("x"));
    await new Promise((done) => setTimeout(done, 5));
    expect(await sweepNow()).toMatchObject({ ok: true, promoted: 2, deleted: { files: 3 } });
    expect(await letters.saved()).toBe("D,E");

    const [, b] = record.pages;
    await w.store.storage.delete(b.derivatives.small.id);
    const { findings } = await command(check);
    expect(findings).toMatchObject([{ kind: "missing", attachment: "pages", item: b.key }]);
    const only = [`${w.modelName("Binder")}.pages`];
    // The lost derivative gets its old id again, so its item's data stays as it is.
    expect(await command(regenerate, { only, what: "derivatives" })).toMatchObject({
      ok: true,
      updated: 2,
      unchanged: 1,
    });
    expect(await command(move, { only, relocate: true })).toMatchObject({ ok: true, skipped: 0 });
    expect([(await command(check)).findings, await saved()]).toEqual([[], "A,B,C"]);
    expect(keysOf(await again(record), "ABC")).toEqual(keysOf(record, "ABC"));
  });

  it("opens list format 1, and keeps what it does not know", async () => {
    const record = await rowWith("Binder", "pages_data", fixture("list"));
    expect(record.pages.map(({ key, filename }) => [key, filename])).toEqual([
      ["qhzkwmvbxr", "отчёт.txt"],
      ["tjdnaypcle", "B.txt"],
    ]);
    await w.update(record, { orderPages: "tjdnaypcle" });
    expect(await w.column("Binder", "pages")).toEqual([JSON.parse(fixture("list")).toReversed()]);
  });

  it("opens a single attachment's column as a list of one, whose key lasts", async () => {
    const record = await rowWith("Binder", "pages_data", fixture("column"));
    const [a] = keysOf(record, "A");
    expect([shown(record), keysOf(await again(record), "A")]).toEqual(["A", [a]]);
    await attacher(record).item(a).move({ relocate: true });
    await w.update(record, { addPages: file("B") });
    expect([await saved(), keysOf(await again(record), "A")]).toEqual(["A,B", [a]]);
  });

  it("runs a job that was queued while the column was a single attachment's", async () => {
    const { id } = await rowWith("Binder", "letters_data", fixture("cached-column"));
    const job = JSON.parse(fixture("promote-job"));
    const attachments = job.attachments.map((one) => ({ ...one, name: "letters" }));
    await runJob({ ...job, model: w.modelName("Binder"), key: { id }, attachments }, { models: w.attachedModels() });
    expect(await w.contents("Binder", "letters")).toEqual(["B"]);
  });

  it("says so when a single attachment's column holds a list, and deletes nothing", async () => {
    const record = await rowWith("Photo", "image_data", fixture("list"));
    const isList = { code: "unreadable_data", message: expect.stringContaining("hasAttachments") };
    expect(() => record.image).toThrow(expect.objectContaining(isList));
    for (const image of [file("N"), null]) {
      await expect(w.update(await w.find("Photo", { id: record.id }), { image })).rejects.toMatchObject(isList);
    }
    expect(await command(sweep, { apply: true, gracePeriod: 0 })).toMatchObject({ ok: false });
    expect(await w.contents("Photo")).toEqual(["A,B"]);
  });

  it("writes nothing over a damaged list", async () => {
    const { id } = await create("A");
    await w.execute(`update ${w.table("Binder")} set notes_data = '[{"id": 7}]'`);
    await expect(w.update(await again({ id }), { addNotes: file("B") })).rejects.toMatchObject({
      code: "unreadable_data",
    });
    await w.execute(`update ${w.table("Binder")} set notes_data = null`);
  });
}
