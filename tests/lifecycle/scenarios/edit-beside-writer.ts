import { AsyncLocalStorage } from "node:async_hooks";
import { SqlRows } from "@holdfast/core/adapter";
import { expect, it, onTestFinished, vi } from "vitest";
import { file } from "../support/models.ts";

// MikroORM refuses a second flush in the async context of the first.
const elsewhere = AsyncLocalStorage.snapshot();

/** With no transaction, nothing keeps another writer from coming between an edit's swap and the save's own statement. */
export function editBesideWriter(w) {
  it.each([{}, { title: "edited" }])(
    "keeps a file that arrives just after an edit of the old one, with %o",
    async (values) => {
      const { id } = await w.create("Photo", { image: file("A") });
      const record = await w.find("Photo", { id });
      const { swap } = SqlRows.prototype;
      const spy = vi.spyOn(SqlRows.prototype, "swap").mockImplementationOnce(async function (...parameters) {
        const isSwapped = await swap.apply(this, parameters);
        await elsewhere(async () => w.update(await w.find("Photo", { id }), { image: file("B") }));
        return isSwapped;
      });
      onTestFinished(() => spy.mockRestore());
      w.attacher(record).set(record.image.withMetadata({ caption: "new" }));
      await w.update(record, values);
      expect(await w.contents("Photo")).toEqual(["B"]);
      expect((await w.find("Photo", { id })).title).toBe(values.title ?? null);
    },
  );
}
