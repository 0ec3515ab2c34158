import { expect, it, vi } from "vitest";
import { isMysql } from "../support/databases.ts";
import { file } from "../support/models.ts";

/** It has a world of its own, since a failed COMMIT can leave a connection unusable. */
export function failedCommit(w) {
  it("keeps the old file when COMMIT fails", async (context) => {
    if (w.dialect === "sqlite") w.lacking(context, "way to end a libSQL transaction whose COMMIT has failed", "prisma");
    vi.spyOn(console, "warn").mockImplementation(() => {});
    const record = await w.create("Poster", { image: file("A") });
    const guard = w.table("guard");
    if (!isMysql(w)) {
      await w.execute(
        `create table ${guard} (id int primary key, parent int references ${guard} (id) deferrable initially deferred)`,
      );
    }
    let opened;
    const ending = w.transaction(async (transaction) => {
      opened = transaction;
      await w.update(record, { image: file("B") }, transaction);
      if (!isMysql(w)) return void (await w.execute(`insert into ${guard} values (1, 2)`, transaction));
      // MariaDB has no deferred constraints, so it loses the connection, and then nobody knows the outcome.
      const [{ id }] = await w.select("select connection_id() as id", transaction);
      await w.execute(`kill ${id}`);
      w.mayLeak = w.promote === "on-save";
    });
    await expect(ending).rejects.toThrow();
    // Sequelize and MikroORM 6 leave SQLite's transaction open, and the latter then reads through it.
    if (w.orm === "mikro" && w.dialect === "sqlite") {
      const wasOpen = await w.execute("rollback").then(Boolean, () => false);
      w.mayLeak = wasOpen && w.promote === "on-save";
    }
    if (w.orm === "sequelize" && w.dialect === "sqlite")
      await new Promise((done) => opened.connection.run("rollback", done));
    const mayBeUnknown = isMysql(w) || (w.orm === "mikro" && w.dialect === "sqlite");
    expect(w.takeErrors().filter(({ code }) => code !== "files_kept" || !mayBeUnknown)).toEqual([]);
    expect(await w.contents("Poster")).toEqual(["A"]);
    await w.expectConsistent({ mayLeak: w.mayLeak });
    await w.save(record);
    expect(await w.contents("Poster")).toEqual(["B"]);
    if (w.dialect === "postgres") await w.execute(`drop table ${guard}`);
  });
}
