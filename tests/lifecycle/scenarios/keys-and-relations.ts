import { expect, it } from "vitest";
import { file } from "../support/models.ts";

export function keysAndRelations(w) {
  it("promotes under a UUID without moving the version or updatedAt", async () => {
    const stamps = async (transaction) =>
      w.select(`select version, updated_at from ${w.table("Passport")}`, transaction);
    const record = await w.create("Passport", { image: file("A") });
    const atCommit = await w.transaction(async (transaction) => {
      await w.update(record, { image: file("B") }, transaction);
      return stamps(transaction);
    });
    expect([await stamps(), record.image.id]).toEqual([
      atCommit,
      `${w.modelName("Passport")}/${record.id}/image/B.txt`,
    ]);
    await w.update(record, { title: "no lock error" });
  });

  it("leaves nothing of a save that loses an optimistic lock", async (context) => {
    w.lacking(context, "version check in an UPDATE", "explicit");
    const record = await w.create("Passport", { image: file("A") });
    const stale = await w.find("Passport", { id: record.id });
    await w.update(record, { image: file("B") });
    await expect(w.update(stale, { image: file("C") })).rejects.toMatchObject({
      name: expect.stringMatching(/OptimisticLock/),
    });
    expect(await w.contents("Passport")).toEqual(["B"]);
  });

  it("tells rows apart by a composite key, and pages through them", async () => {
    const keys = [
      ["a", 1],
      ["a", 2],
      ["b", 1],
      ["b", 2],
      ["c", 1],
    ].map(([hall, place]) => ({ hall, place }));
    for (const key of keys) await w.create("Seat", { ...key, image: file(key.hall + key.place) });
    await w.update(await w.find("Seat", keys[1]), { image: file("new") });
    await w.destroy(await w.find("Seat", keys[2]));
    expect(await w.contents("Seat")).toEqual(["a1", "b2", "c1", "new"]);
    const model = w.attachedModels().find(({ name }) => name === w.modelName("Seat"));
    expect(await Array.fromAsync(model.rows({ pageSize: 2 }), ({ key }) => key)).toEqual(keys.toSpliced(2, 1));
    expect(await model.attacher(await model.find(keys[1]), "image").file.text()).toBe("new");
  });

  it("creates an album with its photos, and deletes their files by cascade", async (context) => {
    w.lacking(context, "hooks for nested writes and cascades", "explicit");
    const album = await w.createAlbum([{ image: file("A") }, { image: file("B") }]);
    expect(await w.contents("Photo")).toEqual(["A", "B"]);
    const json = JSON.stringify(album);
    expect(json).not.toContain("imageData");
    await w.destroy(album);
    expect([await w.contents("Photo"), await w.stored()]).toEqual([[], []]);
  });
}
