import { SqlRows } from "@holdfast/core/adapter";
import * as fc from "fast-check";
import { expect, it, onTestFinished, vi } from "vitest";
import { file } from "../support/models.ts";
import { COMMIT } from "../support/proxy.ts";

const write = fc.record({
  verb: fc.constantFrom("attach", "attach", "insert", "remove", "destroy", "caption", "derive"),
  row: fc.nat(2),
});
const savepoint = fc.record({ releases: fc.boolean(), steps: fc.array(write, { minLength: 1, maxLength: 2 }) });
const transaction = fc.record({
  steps: fc.array(fc.oneof(write, write, savepoint), { minLength: 1, maxLength: 3 }),
  end: fc.constantFrom("commit", "commit", "rollback", "lost answer", "lost commit"),
  blind: fc.constantFrom("nothing", "nothing", "outside", "last read"),
  retries: fc.boolean(),
});

/**
 * For a world behind a proxy. The model is a map from each row's title to its file's text. It follows what really
 * happened, which the app is not always told. Instances live on, so that a retry saves what a failure left on them.
 */
export function randomFaults(w) {
  it("agrees with a model through random edits, savepoints, lost answers, blind reads and retries", async () => {
    let blind = "nothing";
    let counter = 0;
    const blindTo = (method, isBlind, nothing) => {
      const original = SqlRows.prototype[method];
      vi.spyOn(SqlRows.prototype, method).mockImplementation(async function (...parameters) {
        return isBlind(parameters) ? nothing : original.apply(this, parameters);
      });
    };
    for (const [method, nothing] of [
      ["read", null],
      ["lock", [null]],
      ["swap", false],
    ]) {
      blindTo(method, (parameters) => blind === "outside" && !parameters[method === "swap" ? 4 : 2], nothing);
    }
    blindTo("readLast", () => blind === "last read", []);
    vi.spyOn(console, "warn").mockImplementation(() => {});
    onTestFinished(() => vi.restoreAllMocks());
    w.mayLeak = true;

    async function apply({ verb, row }, state, touched, transaction) {
      // A unit of work for each step, or MikroORM's closing flush would repeat what a savepoint has undone.
      w.forget(transaction);
      const text = `F${counter++}`;
      const title = verb === "insert" ? undefined : [...state.keys()][row];
      const record = title ? await w.find("Poster", { title }, { transaction }) : w.build("Poster", { title: text });
      if (title && verb === "destroy") {
        await w.destroy(record, transaction);
        state.delete(title);
      } else if (record.image && verb === "derive") {
        await w.attacher(record).addDerivatives({ extra: file(text) }, { transaction });
      } else if (record.image && verb === "caption") {
        w.attacher(record).set(record.image.withMetadata({ caption: text }));
        await w.save(record, transaction);
        touched.push({ record, title });
      } else {
        const value = verb === "remove" && record.image ? null : text;
        await w.update(record, { image: value && file(value) }, transaction);
        state.set(title ?? text, value);
        touched.push({ record, title, value });
      }
      w.forget(transaction);
    }

    async function run({ steps, end }, state, touched, parent) {
      const inner = new Map(state);
      const work = async (transaction) => {
        for (const step of steps) {
          if (step.verb) await apply(step, inner, touched, transaction);
          else
            await run(
              { ...step, end: step.releases ? "commit" : "rollback" },
              inner,
              step.releases ? touched : [],
              transaction,
            );
        }
        if (end.startsWith("lost")) w.cut(COMMIT, { lands: end === "lost answer" });
      };
      if (end === "rollback") await w.rollback(work, parent);
      else if (end === "commit") await w.transaction(work, parent);
      else await expect(w.transaction(work, parent)).rejects.toThrow();
      if (end === "rollback" || end === "lost commit") return;
      state.clear();
      for (const [title, text] of inner) state.set(title, text);
    }

    async function retry({ record, title, value }, state) {
      if (title && !state.has(title)) return;
      // The first row may be there, and titles are unique.
      const name = title ?? `again ${counter++}`;
      const saving = w.transaction((transaction) => w.update(record, { title: name }, transaction));
      if (value === undefined) return saving.catch((error) => expect(error.code).toBe("attachment_changed"));
      await saving;
      state.set(name, value);
    }

    const property = fc.asyncProperty(fc.array(transaction, { minLength: 2, maxLength: 5 }), async (program) => {
      await w.reset();
      w.mayLeak = true;
      const state = new Map();
      for (const step of program) {
        const touched = [];
        blind = step.blind;
        await run(step, state, touched);
        blind = "nothing";
        // A row that the failed transaction inserted has another key by now, or none.
        const own = new Set(touched.filter(({ title }) => !title).map(({ record }) => record.title));
        const repeated = step.retries && step.end !== "commit" ? touched.filter(({ title }) => !own.has(title)) : [];
        for (const one of repeated.filter(({ title, value }) => !title || value !== null)) await retry(one, state);
        const contents = (await w.contents("Poster")).map((text) => text?.replace(" (cached)", "") ?? null);
        expect(contents.sort()).toEqual([...state.values()].sort());
        await w.expectConsistent({ mayLeak: true });
      }
      const errors = w.takeErrors();
      expect(errors.filter(({ code }) => code !== "files_kept")).toEqual([]);
      // What is left over without a word is a fault too.
      const told = errors.flatMap(({ files }) => files.map(({ id }) => id));
      const named = await w.named();
      expect((await w.stored()).filter((id) => !named.includes(id) && !told.includes(id))).toEqual([]);
    });
    await fc.assert(property, {
      seed: Number(process.env.HOLDFAST_SEED ?? 20261223),
      numRuns: Number(process.env.HOLDFAST_RUNS ?? 15),
    });
  }, 600_000);
}
