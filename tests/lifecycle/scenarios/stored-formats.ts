import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fromBytes, runJob } from "@holdfast/core";
import { describe, expect, it } from "vitest";
import { isMysql } from "../support/databases.ts";
import { file } from "../support/models.ts";

const vectors = process.env.HOLDFAST_VECTORS && join(process.env.HOLDFAST_VECTORS, "shrine-rows");
const fixture = (name) => readFileSync(new URL(`../fixtures/v1/${name}.json`, import.meta.url), "utf8").trim();

export function storedFormats(w) {
  async function rowWith(model, text, id = 900) {
    await w.create(model, { id });
    const escaped = isMysql(w) ? text?.replaceAll("\\", "\\\\") : text;
    if (text)
      await w.execute(`update ${w.table(model)} set image_data = '${escaped.replaceAll("'", "''")}' where id = ${id}`);
    return w.find(model, { id });
  }
  const put = ({ storage, id }, bytes) => w[storage].storage.put(id, Buffer.from(bytes));

  it("opens a version 1 column, and runs version 1 jobs", async () => {
    const [column, cached] = ["column", "cached-column"].map((name) => JSON.parse(fixture(name)));
    for (const data of [column, column.derivatives.small, cached]) await put(data, data.metadata.text);
    const { image } = await rowWith("Poster", fixture("column"));
    expect([image.filename, await image.text(), await image.derivatives.small.text()]).toEqual([
      "отчёт.txt",
      "A",
      "small A",
    ]);
    await w.execute(`delete from ${w.table("Poster")}`);

    await rowWith("Report", fixture("cached-column"));
    for (const job of ["promote-job", "delete-job"])
      await runJob(fixture(job).replace("Report", w.modelName("Report")), { models: w.attachedModels() });
    expect([await w.contents("Report"), await image.exists()]).toEqual([["B"], false]);
  });

  it("opens a Saviour path, upgrades it at the next write, replaces and destroys it", async () => {
    const id = "uploads/avatars/1/cowboy.jpg";
    for (const write of ["upgrade", "replace", "destroy"]) {
      await put({ storage: "store", id }, "howdy");
      const record = await rowWith("Photo", w.columnType === "json" ? JSON.stringify(id) : id);
      expect([record.image.filename, await record.image.text()]).toEqual(["cowboy.jpg", "howdy"]);
      if (write === "upgrade") {
        await w.attacher(record).refreshMetadata();
        expect(await w.column("Photo")).toMatchObject([{ id, storage: "store", metadata: { size: 5 } }]);
      }
      if (write === "replace") await w.update(record, { image: file("A") });
      await w.destroy(record);
      expect(await w.stored()).toEqual([]);
    }
  });

  describe.skipIf(!vectors)("rows that Shrine wrote", () => {
    const rows = vectors ? JSON.parse(readFileSync(join(vectors, "rows.json"), "utf8")) : [];

    async function load({ image_data: text, files }) {
      for (const named of files) await put(named, readFileSync(join(vectors, "storage", named.storage, named.id)));
      return rowWith("Photo", text);
    }

    async function expectFiles(record, { files }) {
      const { file: original, derivatives } = w.attacher(record);
      for (const { path, sha256 } of files) {
        const isOriginal = path.length === 0 || path.join() === "original";
        const steps = path[0] === "derivatives" ? path.slice(1) : path;
        const found = isOriginal ? original : steps.reduce((branch, step) => branch[step], derivatives);
        expect(
          createHash("sha256")
            .update(await found.bytes())
            .digest("hex"),
        ).toBe(sha256);
      }
    }

    it("open, are rewritten without loss, and can be replaced and destroyed", async () => {
      expect(rows.length).toBeGreaterThan(10);
      // Where the column reads as its file, one with derivatives and no original reads as null, which can carry nothing.
      const hasOriginal = ({ files }) =>
        files.length === 0 || files.some(({ path }) => ["", "original"].includes(path.join()));
      for (const row of w.isExplicit && !w.showsData ? rows.filter(hasOriginal) : rows) {
        const record = await load(row);
        const attacher = w.attacher(record);
        const before = attacher.data;
        await expectFiles(record, row);
        if (record.image) {
          await attacher.addDerivatives({ added: fromBytes("x") });
          const [after] = await w.column("Photo");
          expect(after).toEqual({ ...before, derivatives: { ...before.derivatives, added: expect.anything() } });
          await attacher.atomicPromote();
          await expectFiles(await w.find("Photo", { id: record.id }), row);
        }
        await w.update(record, { image: file("A") });
        await w.expectConsistent();
        await w.destroy(record);
        await w.destroy(await load(row));
        expect(await w.stored(), row.name).toEqual([]);
      }
    });
  });
}
