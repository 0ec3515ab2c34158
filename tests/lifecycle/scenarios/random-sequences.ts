import * as fc from "fast-check";
import { expect, it } from "vitest";
import { file } from "../support/models.ts";

const write = fc.record({
  verb: fc.constantFrom("attach", "attach", "sameName", "refused", "remove", "destroy", "edit"),
  row: fc.constantFrom("a", "b"),
});
const block = (steps) => fc.record({ commits: fc.boolean(), steps: fc.array(steps, { minLength: 1, maxLength: 4 }) });
const program = fc.array(fc.oneof(write, block(fc.oneof(write, write, block(write)))), { minLength: 2, maxLength: 6 });

/** The model is a map from a row's title to its file's text, which a rollback puts back. */
export function randomSequences(w, model) {
  it("agrees with a simple model over random sequences", async () => {
    let counter = 0;

    async function apply({ verb, row }, state, transaction) {
      // A fresh unit of work for each step, or MikroORM would flush a refused or rolled-back change again.
      w.forget(transaction);
      const found = await w.find(model, { title: row }, { transaction });
      const record = found ?? w.build(model, { title: row });
      const text = `F${counter++}`;
      if (verb === "destroy") {
        if (found) await w.destroy(found, transaction);
        state.delete(row);
      } else if (verb === "refused") {
        await expect(w.update(record, { image: file("bad") }, transaction)).rejects.toThrow("is bad");
      } else {
        const image = { attach: file(text), sameName: new File([text], "same.txt"), remove: null, edit: undefined }[
          verb
        ];
        await w.update(record, { image }, transaction);
        state.set(row, verb === "edit" ? (state.get(row) ?? null) : image && text);
      }
      w.forget(transaction);
    }

    async function run(step, state, parent) {
      if (step.verb) return apply(step, state, parent);
      const inner = new Map(state);
      const work = async (transaction) => {
        for (const child of step.steps) await run(child, inner, transaction);
      };
      await (step.commits ? w.transaction(work, parent) : w.rollback(work, parent));
      if (!step.commits) return;
      state.clear();
      for (const [row, text] of inner) state.set(row, text);
    }

    const property = fc.asyncProperty(program, async (steps) => {
      await w.reset();
      const state = new Map();
      for (const step of steps) {
        await run(step, state);
        expect(await w.contents(model)).toEqual([...state.values()].sort());
      }
      await w.expectConsistent();
      expect(w.hooks.errors).toEqual([]);
    });
    await fc.assert(property, { seed: 20261221, numRuns: 12 });
  });
}
