import { sweep } from "@holdfast/cli";
import pg from "pg";
import { afterAll, beforeAll, describe, expect, it, vi } from "vitest";
import { isWrite, pause } from "../support/faulty-storage.ts";
import { file } from "../support/models.ts";
import { useWorld } from "../support/world.ts";

/** A connection that goes back to its pool in mid-transaction. */
export function openConnections(setup) {
  describe.runIf(setup.dialect === "postgres")("a connection that is left in a transaction", () => {
    beforeAll(() => void Object.assign(pg.defaults, { query_timeout: 1000 }));
    afterAll(() => void Object.assign(pg.defaults, { query_timeout: false }));
    const w = useWorld({ ...setup, poolSize: 1 });

    it.runIf(setup.promote === "after-commit")("does not make a promotion look committed", async (context) => {
      w.lacking(context, "a way to give such a connection back", "sequelize");
      const { reached, release } = pause(w.store, isWrite);
      const saving = w.transaction((transaction) => w.create("Poster", { image: file("A") }, transaction));
      await reached;
      await w.execute("begin");
      release();
      await saving;
      await w.execute("rollback");
      expect(await w.contents("Poster")).toEqual(["A"]);
    });

    it("does not make a row look deleted to the sweep", async (context) => {
      w.lacking(context, "a way to give such a connection back", "sequelize");
      await w.create("Poster", { image: file("A") });
      await w.execute("begin");
      await w.execute(`delete from ${w.table("Poster")}`);
      await sweep({ models: w.attachedModels(), apply: true, gracePeriod: 0, force: true });
      await w.execute("rollback");
      expect([await w.contents("Poster"), await w.stored()]).toEqual([[], []]);
    });

    it.runIf(setup.promote === "on-save")("keeps the new file when the ROLLBACK times out", async (context) => {
      w.lacking(context, "a way to give such a connection back", "sequelize", "mikro", "kysely");
      vi.spyOn(console, "warn").mockImplementation(() => {});
      w.mayLeak = true;
      const slow = async (transaction) => {
        await w.create("Poster", { image: file("A") }, transaction);
        await w.execute("select 1 from pg_sleep(2.5)", transaction);
      };
      await expect(w.transaction(slow)).rejects.toThrow();
      await w.execute("commit");
      expect([await w.contents("Poster"), w.takeErrors()]).toMatchObject([["A"], [{ code: "files_kept" }]]);
    });
  });
}
