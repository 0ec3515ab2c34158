import { AsyncLocalStorage } from "node:async_hooks";
import { SqlRows } from "@holdfast/core/adapter";
import { expect, it, onTestFinished, vi } from "vitest";
import { file } from "../support/models.ts";

// MikroORM refuses a second flush in the async context of the first.
const elsewhere = AsyncLocalStorage.snapshot();

/** With no transaction, nothing keeps another writer from coming between an edit's swap and the save's own statement. */
export function editBesideWriter(w) {
  it("refuses an edit that a beforeUpdate hook makes just as another writer replaces the file", async () => {
    const { id } = await w.create("Photo", { image: file("A") });
    const em = w.fork().fork({ cloneEventManager: true });
    em.getEventManager().registerSubscriber({
      beforeUpdate: ({ entity }) => w.attacher(entity).set(entity.image.withMetadata({ caption: "new" })),
    });
    const driver = em.getDriver();
    const nativeUpdate = driver.nativeUpdate.bind(driver);
    const spy = vi.spyOn(driver, "nativeUpdate").mockImplementationOnce(async (...parameters) => {
      await elsewhere(async () => w.update(await w.find("Photo", { id }), { image: file("B") }));
      return nativeUpdate(...parameters);
    });
    onTestFinished(() => spy.mockRestore());
    Object.assign(await em.findOne(w.models.Photo, id), { title: "edited" });
    await expect(em.flush()).rejects.toMatchObject({ code: "attachment_changed" });
    expect(await w.contents("Photo")).toEqual(["B"]);
  });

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
