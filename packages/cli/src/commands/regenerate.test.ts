import { describe, expect, it, vi } from "vitest";
import { before, file, idsIn, lostJobs, ORMS, startApp } from "../../test/app.ts";
import { regenerate } from "../index.ts";

describe.each(ORMS)("on %s", (orm) => {
  async function withDerivatives() {
    const derivatives = vi.fn(() => ({ small: file("small 1") }));
    const shapes = { Photo: [{ derivatives }], Upload: [{ derivatives, jobs: lostJobs }], Logo: [] };
    const app = await startApp({ orm, shapes });
    await app.add("A");
    await app.add("B", { title: "hidden" });
    derivatives.mockClear().mockImplementation(() => ({ small: file("small 2"), large: file("large 2") }));
    const texts = async (id) => {
      const { small, large } = (await app.image(id)).derivatives;
      return [await small.text(), await large?.text()];
    };
    const run = (options) => regenerate({ models: app.models, what: "derivatives", ...options });
    return { ...app, derivatives, texts, run };
  }

  it("makes all derivatives again, deletes the old ones, and leaves cached files to their promotion", async () => {
    const app = await withDerivatives();
    await app.add("C", { model: "Upload" });
    expect(await app.run()).toMatchObject({ ok: true, rows: 3, updated: 2, skipped: 1 });
    expect(await app.texts(2)).toEqual(["small 2", "large 2"]);
    expect(await idsIn(app.store)).toHaveLength(6);
  });

  it("adds only the missing ones, and mends a row whose derivative is lost", async () => {
    const app = await withDerivatives();
    await (await app.image(2)).derivatives.small.delete();
    expect((await app.run({ onlyMissing: true })).updated).toBe(2);
    expect([...(await app.texts(1)), ...(await app.texts(2))]).toEqual(["small 1", "large 2", "small 2", "large 2"]);
    expect(await app.run({ onlyMissing: true })).toMatchObject({ updated: 0, unchanged: 2 });
  });

  it("reads only the files that lack a name", async () => {
    const app = await withDerivatives();
    expect(await app.run({ lacking: ["small"] })).toMatchObject({ updated: 0, unchanged: 2 });
    expect(app.derivatives).not.toHaveBeenCalled();
    expect((await app.run({ lacking: ["small", "large"], only: ["Photo.image"] })).updated).toBe(2);
  });

  it("goes on after a row that fails or cannot be read", async () => {
    const app = await withDerivatives();
    await app.create("Photo", {});
    await app.setColumn(3, "{");
    app.derivatives.mockRejectedValueOnce(new Error("broken"));
    expect(await app.run()).toMatchObject({ ok: false, updated: 1, counts: { failed: 1, unreadable: 1 } });
  });

  it("lets the app's replacement win, and leaves nothing behind", async () => {
    const app = await withDerivatives();
    before(app.store, "put", () => app.replace(1, file("new")));
    expect(await app.run({ concurrency: 1 })).toMatchObject({ ok: true, updated: 1, skipped: 1 });
    expect([await (await app.image(1)).text(), (await idsIn(app.store)).length]).toEqual(["new", 6]);
  });

  it("extracts metadata again, all of it or only what is absent or null", async () => {
    const extract = vi.fn(() => ({ pages: 1, words: null }));
    const app = await startApp({ orm, metadata: [extract] });
    await app.add("A");
    extract.mockImplementation(() => ({ pages: 2, words: 20, lines: 5 }));
    const run = (options) => regenerate({ models: app.models, what: "metadata", ...options });
    expect((await run({ lacking: ["pages"] })).unchanged).toBe(1);
    await run({ onlyMissing: true, lacking: ["words"] });
    expect((await app.image(1)).metadata).toMatchObject({ filename: "photo.txt", pages: 1, words: 20, lines: 5 });
    await run();
    expect((await app.image(1)).metadata.pages).toBe(2);
  });
});

it("refuses what it cannot do", async () => {
  const { models } = await startApp();
  await expect(regenerate({ models })).rejects.toThrow(/needs `what`/);
  await expect(regenerate({ models, what: "derivatives" })).rejects.toThrow(/None of these attachments/);
  await expect(regenerate({ models, what: "metadata", only: ["Photo.imag"] })).rejects.toThrow(/from Photo.image/);
});
