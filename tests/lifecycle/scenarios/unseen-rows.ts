import { sweep } from "@holdfast/cli";
import { runJob } from "@holdfast/core";
import { SqlRows } from "@holdfast/core/adapter";
import { afterEach, describe, expect, it, vi } from "vitest";
import { isMysql } from "../support/databases.ts";
import { file } from "../support/models.ts";

/** Set-ups in which a read after the transaction finds no row, or another, while the row is alive and well. */
export function unseenRows(w) {
  const codes = () => w.takeErrors().map(({ code }) => code);
  const fresh = (text) => (w.promote === "on-save" ? text : `${text} (cached)`);
  afterEach(() => vi.restoreAllMocks());

  it("keeps every file when the key changes before the commit, even if another row takes it", async () => {
    w.mayLeak = true;
    const rename = (from, to, transaction) =>
      w.execute(`update ${w.table("Seat")} set place = ${to} where place = ${from}`, transaction);
    for (const [place, image, successor] of [
      [10, file("A")],
      [20, null, {}],
      [30, file("A"), { image: file("Z") }],
    ]) {
      const record = await w.create("Seat", { hall: "a", place, image });
      if (successor) await w.create("Seat", { hall: "a", place: place + 2, ...successor });
      await w.transaction(async (transaction) => {
        await w.update(record, { image: file("B") }, transaction);
        await rename(place, place + 1, transaction);
        await rename(place + 2, place, transaction);
      });
      expect(codes()).toEqual(["files_kept"]);
    }
    expect(await w.contents("Seat")).toEqual([fresh("B"), fresh("B"), fresh("B"), "Z", null]);
  });

  it("follows a savepoint in raw SQL", async (context) => {
    if (w.dialect === "mysql") w.lacking(context, "savepoints in raw SQL on MySQL", "prisma");
    const record = await w.create("Poster", { image: file("A") });
    await w.transaction(async (transaction) => {
      await w.execute("savepoint mine", transaction);
      await w.update(record, { image: file("B") }, transaction);
      await w.execute("rollback to savepoint mine", transaction);
    });
    expect(await w.contents("Poster")).toEqual(["A"]);
    await w.expectConsistent();
    await w.save(record);
    expect(await w.contents("Poster")).toEqual(["B"]);
  });

  it("does not take a missing row for a DELETE that a savepoint undid", async (context) => {
    if (w.dialect === "mysql") w.lacking(context, "savepoints in raw SQL on MySQL", "prisma");
    const record = await w.create("Seat", { hall: "a", place: 1, image: file("A") });
    await w.transaction(async (transaction) => {
      await w.execute("savepoint mine", transaction);
      await w.destroy(record, transaction);
      await w.execute("rollback to savepoint mine", transaction);
      await w.execute(`update ${w.table("Seat")} set place = 2`, transaction);
    });
    expect([await w.contents("Seat"), codes()]).toEqual([["A"], ["files_kept"]]);
  });

  it("loses nothing when every read outside a transaction is out of date", async () => {
    w.mayLeak = true;
    const record = await w.create("Poster", { image: file("A") });
    const [data] = await w
      .select(`select image_data from ${w.table("Poster")}`)
      .then((rows) => rows.flatMap(Object.values));
    const text = { imageData: typeof data === "string" ? data : JSON.stringify(data) };
    for (const [method, stale] of [
      ["read", text],
      ["lock", [{ text }]],
    ]) {
      const original = SqlRows.prototype[method];
      vi.spyOn(SqlRows.prototype, method).mockImplementation(async function (...parameters) {
        return parameters[2] ? original.apply(this, parameters) : stale;
      });
    }
    for (const text of ["B", "C"]) {
      await w.update(record, { image: file(text) });
      expect(await w.contents("Poster")).toEqual([expect.stringMatching(`^${text}`)]);
    }
    expect(new Set(codes())).toEqual(new Set(["files_kept"]));
  });

  it.runIf(isMysql(w))("keeps a file that an implicit commit put in a row before the rollback", async () => {
    w.mayLeak = true;
    const record = w.build("Photo", { image: file("A") });
    await w.rollback(async (transaction) => {
      await w.save(record, transaction);
      await w.execute(`analyze table ${w.table("Track")}`, transaction);
    });
    await w.save(record);
    await w.destroy(record);
    expect([await w.contents("Photo"), codes()]).toEqual([[fresh("A")], ["files_kept"]]);
  });

  describe.runIf(w.dialect === "postgres")("on PostgreSQL", () => {
    async function withSql(setUp, tearDown, work) {
      await w.execute(setUp);
      try {
        await work();
      } finally {
        await w.execute(tearDown);
      }
    }

    const secured = (model, work) =>
      withSql(
        `alter table ${w.table(model)} enable row level security, force row level security;
          create policy tenant on ${w.table(model)} using (current_setting('app.tenant', true) = 'acme')`,
        `drop policy tenant on ${w.table(model)}; alter table ${w.table(model)} disable row level security`,
        work,
      );
    const asTenant = (work, setting = "app.tenant = 'acme'") =>
      w.transaction(async (transaction) => {
        await w.execute(`set local ${setting}`, transaction);
        return work(transaction);
      });
    const expectAdvice = () =>
      expect(w.takeErrors().map(({ message }) => message)).toEqual(
        w.promote === "on-save" ? [] : [expect.stringContaining('"on-save"')],
      );

    it("replaces and destroys under row-level security, and will not sweep there", async () => {
      const [record, doomed] = [
        await w.create("Poster", { image: file("A") }),
        await w.create("Poster", { image: file("X") }),
      ];
      await secured("Poster", async () => {
        await asTenant((transaction) => w.update(record, { image: file("B") }, transaction));
        expectAdvice();
        await asTenant((transaction) => w.destroy(doomed, transaction));
        const report = await sweep({ models: w.attachedModels(), apply: true, force: true, gracePeriod: 0 });
        expect(report).toMatchObject({ ok: false, refusal: { code: "hidden_rows" }, deleted: { files: 0 } });
        await w.attacher(record).destroy();
        expect(codes()).toEqual(w.promote === "on-save" ? ["files_kept"] : []);
      });
      expect(await w.contents("Poster")).toEqual([fresh("B")]);
    });

    it.each(["true", "false"])(
      "will not sweep through a view of such a table, with security_invoker = %s",
      async (isInvoker) => {
        const table = w.table("Seat");
        const refusal = async () => (await sweep({ models: w.attachedModels() })).refusal?.code;
        await withSql(
          `alter table ${table} rename to ${table}_rows;
          create view ${table} with (security_invoker = ${isInvoker}) as select * from ${table}_rows`,
          `drop view ${table}; alter table ${table}_rows rename to ${table}`,
          async () => {
            expect(await refusal()).toBeUndefined();
            await secured("Seat_rows", async () => expect(await refusal()).toBe("hidden_rows"));
          },
        );
      },
    );

    it("says so when a worker cannot see a job's row", async () => {
      const jobs = [];
      w.hooks.enqueue = (job) => jobs.push(job);
      await secured("Report", async () => {
        await asTenant((transaction) => w.create("Report", { image: file("A") }, transaction));
        await runJob(jobs[0], { models: w.attachedModels() });
      });
      expect([await w.contents("Report"), codes()]).toEqual([["A (cached)"], ["files_kept"]]);
    });

    it("keeps a tenant's file, and the default schema's, under a search_path that the transaction sets", async (context) => {
      w.lacking(context, "queries that follow the search_path", "prisma");
      const [schema, table] = [`${w.prefix}acme`, w.table("Photo")];
      const { id } = await w.create("Photo", { image: file("default") });
      await withSql(
        `create schema ${schema}; create table ${schema}.${table} (like ${table} including all)`,
        `drop schema ${schema} cascade`,
        async () => {
          const record = await asTenant(
            (transaction) => w.create("Photo", { id, image: file("A") }, transaction),
            `search_path to ${schema}`,
          );
          expectAdvice();
          expect(await record.image.text()).toBe("A");
          await asTenant(
            (transaction) => w.update(record, { image: file("B") }, transaction),
            `search_path to ${schema}`,
          );
          expectAdvice();
          expect(await record.image.text()).toBe("B");
          await asTenant((transaction) => w.destroy(record, transaction), `search_path to ${schema}`);
        },
      );
      expect(await w.contents("Photo")).toEqual(["default"]);
    });

    it("keeps the old file when a trigger undoes an UPDATE that counts as matched", async () => {
      w.mayLeak = true;
      const [record, freeze] = [await w.create("Photo", { image: file("A") }), `${w.prefix}freeze`];
      const setUp = `create function ${freeze}() returns trigger language plpgsql as 'begin return old; end';
        create trigger frozen before update on ${w.table("Photo")} for each row execute function ${freeze}()`;
      await withSql(setUp, `drop function ${freeze} cascade`, () => w.attacher(record).destroy());
      expect([await w.contents("Photo"), codes()]).toEqual([["A"], ["files_kept"]]);
    });

    it("commits the app's work although the last read fails", async (context) => {
      w.lacking(context, "queries that follow the search_path", "prisma");
      w.mayLeak = true;
      const record = await w.create("Poster", { image: file("A") });
      await w.transaction(async (transaction) => {
        await w.update(record, { image: file("B") }, transaction);
        await w.execute("set local search_path to nowhere", transaction);
      });
      expect([await w.contents("Poster"), codes()]).toEqual([[fresh("B")], ["files_kept"]]);
    });

    it("keeps the file of a row whose key the database completes", async () => {
      w.mayLeak = true;
      const [table, shift] = [w.table("Seat"), `${w.prefix}shift`];
      const setUp = `create function ${shift}() returns trigger language plpgsql as
          'begin update ${table} set hall = upper(hall); return null; end';
        create trigger shift after insert on ${table} execute function ${shift}()`;
      await withSql(setUp, `drop function ${shift} cascade`, () =>
        w.transaction((transaction) => w.create("Seat", { hall: "a", place: 1, image: file("A") }, transaction)),
      );
      expect([await w.contents("Seat"), new Set(codes())]).toEqual([[fresh("A")], new Set(["files_kept"])]);
    });
  });
}
