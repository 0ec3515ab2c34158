import * as fc from "fast-check";
import { expect, it, vi } from "vitest";
import { listVerbs } from "../support/lists.ts";
import { file } from "../support/models.ts";
import { COMMIT } from "../support/proxy.ts";

const write = fc.record({
  verb: fc.constantFrom("add", "add", "remove", "order", "replace", "assign", "derive", "refused"),
  picks: fc.array(fc.nat(5), { minLength: 1, maxLength: 3 }),
  isStale: fc.boolean(),
});
const block = (steps, ends) =>
  fc.record({
    end: fc.constantFrom(...ends),
    steps: fc.array(steps, { minLength: 1, maxLength: 3 }),
    retries: fc.boolean(),
  });

/**
 * The model is the row's items as `[key, text]`, in order. A stale write is made on an instance that was loaded before
 * the step before it. Behind a proxy, COMMITs and their answers get lost too, and what failed may be saved again.
 */
export function randomLists(w) {
  const { create, again, attacher, saved } = listVerbs(w, "pages");
  const ends = ["commit", "commit", "rollback", ...(w.isProxied ? ["lost answer", "lost commit"] : [])];
  const savepoint = block(write, ["commit", "rollback"]);
  const program = fc.array(fc.oneof(write, block(fc.oneof(write, write, savepoint), ends)), {
    minLength: 2,
    maxLength: 6,
  });

  it("agrees with a simple model over random changes to a list", async () => {
    vi.spyOn(console, "warn").mockImplementation(() => {});
    let counter = 0;
    let row;
    let stale;

    /** Makes a change on the record, and gives the same change to the model. */
    function change({ verb, picks }, record) {
      const list = attacher(record);
      const loaded = record.pages.map(({ key }) => key);
      const keys = [...new Set(picks.map((pick) => loaded[pick % loaded.length]))].filter(Boolean);
      const text = `F${counter++}`;
      const first = (items, front) => [
        ...front.flatMap((key) => items.filter((item) => item[0] === key)),
        ...items.filter(([key]) => !front.includes(key)),
      ];
      if (verb === "remove") {
        list.remove(keys);
        return (items) => items.filter(([key]) => !keys.includes(key));
      }
      if (verb === "order") {
        list.reorder(keys);
        return (items) => first(items, keys);
      }
      if (verb === "replace" && keys[0]) {
        list.replace(keys[0], file(text));
        return (items) => items.map((item) => (item[0] === keys[0] ? [keys[0], text] : item));
      }
      if (verb === "assign") {
        const kept = loaded.filter((key) => !keys.includes(key));
        list.assign(record.pages.filter(({ key }) => kept.includes(key)));
        return (items) => items.filter(([key]) => !keys.includes(key));
      }
      const [key] = list.add(new File([text], "same.txt"));
      return (items) => (items.some((item) => item[0] === key) ? items : [...items, [key, text]]);
    }

    async function apply(step, model, made, transaction) {
      // A unit of work for each step, or MikroORM's closing flush would repeat what was refused or undone.
      w.forget(transaction);
      const mayBeStale = step.isStale && !["replace", "derive"].includes(step.verb);
      const record = (mayBeStale && stale) || (await again(row, { transaction }));
      w.forget(transaction);
      stale = transaction ? undefined : await again(row);
      if (step.verb === "refused") {
        await expect(w.update(record, { addPages: [file("fine"), file("bad")] }, transaction)).rejects.toThrow(
          "is bad",
        );
      } else if (step.verb === "derive" && record.pages[0]) {
        await attacher(record)
          .item(record.pages[0].key)
          .addDerivatives({ extra: file("extra") }, { transaction });
      } else {
        const onModel = change(step, record);
        await w.save(record, transaction);
        model.items = onModel(model.items);
        made.push({ record, onModel });
      }
      w.forget(transaction);
    }

    async function run(step, model, parent) {
      if (step.verb) return apply(step, model, [], parent);
      const [inner, made] = [{ ...model }, []];
      const work = async (transaction) => {
        for (const child of step.steps)
          await (child.verb ? apply(child, inner, made, transaction) : run(child, inner, transaction));
        if (step.end.startsWith("lost")) w.cut(COMMIT, { lands: step.end === "lost answer" });
      };
      if (step.end === "rollback") await w.rollback(work, parent);
      else if (step.end === "commit") await w.transaction(work, parent);
      else await expect(w.transaction(work, parent)).rejects.toThrow();
      if (step.end === "commit" || step.end === "lost answer") model.items = inner.items;
      // A later write may be to an item that only this transaction had.
      const [retried] = step.retries && step.end !== "commit" && !parent && step.steps.length === 1 ? made : [];
      if (!retried) return;
      await w.save(retried.record);
      model.items = retried.onModel(model.items);
    }

    const property = fc.asyncProperty(program, async (steps) => {
      await w.reset();
      w.mayLeak = Boolean(w.isProxied);
      [row, stale] = [await create("ABC"), undefined];
      const model = { items: row.pages.map(({ key, metadata }) => [key, metadata.text]) };
      for (const step of steps) {
        await run(step, model);
        const keys = (await again(row)).pages.map(({ key }) => key);
        const texts = (await saved()).replaceAll(w.isProxied ? " (cached)" : "\0", "");
        expect([keys, texts]).toEqual([model.items.map(([key]) => key), model.items.map(([, text]) => text).join()]);
        await w.expectConsistent({ mayLeak: w.mayLeak });
      }
      expect(w.takeErrors().filter(({ code }) => !w.isProxied || code !== "files_kept")).toEqual([]);
    });
    await fc.assert(property, {
      seed: Number(process.env.HOLDFAST_SEED ?? 20261223),
      numRuns: Number(process.env.HOLDFAST_RUNS ?? 8),
    });
  }, 600_000);
}
