import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import * as cli from "@holdfast/cli";
import { SqlRows } from "@holdfast/core/adapter";
import { FileSystemStorage } from "@holdfast/storage-fs";
import { describe, expect, it, vi } from "vitest";
import * as currentCli from "../../../packages/cli/src/index.ts";
import { jobs } from "../../lifecycle/scenarios/jobs.ts";
import { keysAndRelations } from "../../lifecycle/scenarios/keys-and-relations.ts";
import { model } from "../../lifecycle/scenarios/model.ts";
import { transactions } from "../../lifecycle/scenarios/transactions.ts";
import { databases } from "../../lifecycle/support/databases.ts";
import { mikroDriver } from "../../lifecycle/support/mikro-driver.ts";
import { file } from "../../lifecycle/support/models.ts";
import { sequelizeDriver } from "../../lifecycle/support/sequelize-driver.ts";
import { useWorld } from "../../lifecycle/support/world.ts";

const storages = (folder) =>
  Object.fromEntries(
    ["cache", "store"].map((name) => [
      name,
      new FileSystemStorage({ directory: join(folder, name), publicUrl: "/files", fsync: false }),
    ]),
  );

for (const driver of [sequelizeDriver, mikroDriver]) {
  for (const database of databases.slice(0, 2)) {
    for (const promote of ["after-commit", "on-save"]) {
      const isAbsent = !process.env.HOLDFAST_RELEASED || database.url === undefined;
      describe.skipIf(isAbsent)(`the released ${driver.name} on ${database.dialect}, ${promote}`, () => {
        const w = useWorld({ driver, ...database, promote, storages, makesNoLastRead: true });
        for (const name of ["Photo", "Poster"]) describe(name, () => transactions(w, name));
        for (const group of [keysAndRelations, model, jobs]) describe(group.name, () => group(w));
        describe("with a later read for its only proof", () => laterRead(w));
      });
    }
  }
}

function laterRead(w) {
  it("is the adapter that makes no last read", async () => {
    const spy = vi.spyOn(SqlRows.prototype, "readLast");
    await w.transaction((transaction) => w.create("Photo", { image: file("A") }, transaction));
    expect(spy).not.toHaveBeenCalled();
  });

  it("is swept by either command line, and the released one leaves retained files alone", async () => {
    for (const text of ["A", "B", "C", "D", "E"]) await w.create("Photo", { image: file(text) });
    const models = w.attachedModels();
    for (const { sweep } of [cli, currentCli]) {
      await w.store.storage.put("orphan", Buffer.from("x"));
      await sleep(30);
      expect(await sweep({ models, apply: true, gracePeriod: 0 })).toMatchObject({
        ok: true,
        rows: 5,
        deleted: { files: 1 },
      });
    }
    const retaining = w.attachments.Photo[0][1].extend({ retention: "30d" });
    const { attachments } = models.find(({ name }) => name === "Photo");
    const [attachment] = attachments;
    const { uploader } = attachment;
    Object.assign(attachment, { uploader: retaining });
    try {
      await w.store.storage.put("orphan", Buffer.from("x"));
      await sleep(30);
      expect((await cli.sweep({ models, apply: true, gracePeriod: 0 })).deleted.files).toBe(0);
    } finally {
      Object.assign(attachment, { uploader });
      await w.store.storage.delete("orphan");
    }
  });

  it("keeps the files of a row whose key changes before the commit", async () => {
    w.mayLeak = true;
    const record = await w.create("Seat", { hall: "a", place: 1, image: file("A") });
    await w.transaction(async (transaction) => {
      await w.update(record, { image: file("B") }, transaction);
      await w.execute(`update ${w.table("Seat")} set place = 2`, transaction);
    });
    expect([await w.contents("Seat"), w.takeErrors()]).toMatchObject([
      [expect.stringMatching(/^B/)],
      [{ code: "files_kept" }],
    ]);
  });

  it.runIf(w.dialect === "postgres")("keeps the files of a row that only its transaction can see", async () => {
    w.mayLeak = true;
    const [table, record] = [w.table("Photo"), await w.create("Photo", { image: file("A") })];
    await w.execute(`alter table ${table} enable row level security, force row level security;
      create policy tenant on ${table} using (current_setting('app.tenant', true) = 'acme')`);
    try {
      await w.transaction(async (transaction) => {
        await w.execute("set local app.tenant = 'acme'", transaction);
        await w.update(record, { image: file("B") }, transaction);
      });
      expect(w.takeErrors()).toMatchObject([{ code: "files_kept" }]);
      // The DELETE is undone by an error that the app swallows, and nothing outside can tell.
      await w.transaction(async (transaction) => {
        await w.execute("set local app.tenant = 'acme'", transaction);
        await w.destroy(record, transaction);
        await w.select("select 1 / 0", transaction).catch(() => {});
      });
      w.takeErrors();
    } finally {
      await w.execute(`drop policy tenant on ${table}; alter table ${table} disable row level security`);
    }
    expect(await w.contents("Photo")).toEqual([expect.stringMatching(/^B/)]);
  });
}
