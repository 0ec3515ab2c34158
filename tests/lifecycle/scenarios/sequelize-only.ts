import { UnsupportedOperationError } from "@holdfast/core";
import { expect, it, onTestFinished } from "vitest";
import { file } from "../support/models.ts";
import { editBesideWriter } from "./edit-beside-writer.ts";

export function sequelizeOnly(w) {
  const hook = (model, type, work) => {
    model.addHook(type, "test", work);
    onTestFinished(() => model.removeHook(type, "test"));
  };

  editBesideWriter(w);

  it("creates in one statement outside a transaction, and never touches the cache", async () => {
    w.cache.calls.length = 0;
    await w.models.Photo.create({ image: file("A") });
    expect([w.queries, w.cache.calls]).toEqual([
      [expect.stringMatching(/INSERT.*image_type.*image_data|INSERT.*image_data.*image_type/)],
      [],
    ]);
  });

  it("keeps the files of a soft-deleted row, restores it, and deletes them when forced", async () => {
    const { Poster } = w.models;
    const record = await Poster.create({ image: file("A") });
    await Poster.create({ image: file("B") });
    await record.destroy();
    await record.restore();
    await Poster.destroy({ where: {} });
    expect([await record.image.text(), await w.contents("Poster")]).toEqual(["A", ["A", "B"]]);
    const rows = w
      .attachedModels()
      .find(({ name }) => name === "Poster")
      .rows();
    expect(await Array.fromAsync(rows)).toHaveLength(2);
    await Poster.destroy({ where: {}, force: true });
    expect(await w.stored()).toEqual([]);
  });

  it("deletes the files of a bulk destroy, within its where and scope, at the commit", async () => {
    const { Photo } = w.models;
    for (const title of ["A", "B", "C"]) await Photo.create({ title, image: file(title) });
    await w.rollback((transaction) => Photo.destroy({ where: {}, transaction }));
    await Photo.destroy({ where: { title: "A" }, hooks: false });
    await Photo.scope({ where: { title: "B" } }).destroy({ where: {}, individualHooks: true });
    expect(await w.contents("Photo")).toEqual(["C"]);
    await w.expectConsistent();
    await Photo.truncate();
    expect(await w.stored()).toEqual([]);
  });

  it("bulk-creates with individualHooks, and validates the files even so", async () => {
    const { Photo } = w.models;
    await Photo.bulkCreate([{ image: file("A") }, { image: file("B") }], { individualHooks: true });
    await Photo.bulkCreate([{ title: "no file" }]);
    await expect(Photo.bulkCreate([{ image: file("bad") }], { individualHooks: true })).rejects.toThrow("is bad");
    expect(await w.contents("Photo")).toEqual(["A", "B", null]);
  });

  it("refuses the bulk calls that would drop a file, and names the alternative", async () => {
    const { Photo, Album } = w.models;
    const { id } = await Photo.create({ image: file("A") });
    const calls = [
      [() => Photo.bulkCreate([{ image: file("B") }]), "individualHooks"],
      [() => Photo.bulkCreate([{ image: file("B") }], { hooks: false }), "individualHooks"],
      [() => Album.bulkCreate([{ photos: [{ image: file("B") }] }], { include: ["photos"] }), "individualHooks"],
      [() => Photo.bulkCreate([{ id }], { updateOnDuplicate: ["imageData"] }), "save()"],
      [() => Photo.update({ image: file("B") }, { where: {}, individualHooks: true }), "each one"],
      [() => Photo.update({ image: null }, { where: {} }), "each one"],
      [() => Photo.update({ imageData: "{}" }, { where: {} }), "each one"],
      [() => Photo.update({ removeImage: "1" }, { where: {} }), "each one"],
      [() => Photo.upsert({ id, image: file("B") }), "save()"],
    ];
    for (const [call, mend] of calls) {
      await expect(call()).rejects.toThrow(UnsupportedOperationError);
      await expect(call()).rejects.toThrow(mend);
    }
    await Photo.update({ title: "edited", removeImage: "0", image: "" }, { where: {} });
    await Photo.upsert({ id, title: "again" });
    await w.models.Passport.update({ title: "edited" }, { where: {} });
    expect(await w.contents("Photo")).toEqual(["A"]);
  });

  it("stores and deletes with { hooks: false }, and skips the rules with { validate: false }", async () => {
    const record = await w.models.Poster.create({ image: file("A") }, { hooks: false });
    await expect(record.update({ image: file("bad") }, { hooks: false })).rejects.toThrow("is bad");
    await record.update({ image: file("bad too") }, { hooks: false, validate: false });
    expect(await w.contents("Poster")).toEqual(["bad too"]);
    await record.destroy({ hooks: false, force: true });
    expect(await w.stored()).toEqual([]);
  });

  it("respects fields, and keeps the change waiting", async () => {
    const record = await w.models.Track.create({ title: "one", image: file("A") }, { fields: ["title"] });
    await record.update({ title: "two" });
    expect(await w.contents("Track")).toEqual([null]);
    await record.save({ fields: ["image"] });
    expect([await w.contents("Track"), await w.contents("Track", "thumb"), record.changed("image")]).toEqual([
      ["A"],
      ["A"],
      false,
    ]);
    await record.update({ removeImage: "1" });
    expect([await w.contents("Track"), record.changed("removeImage")]).toEqual([[null], false]);
  });

  it("works through findOrCreate, and a select of the attachment alone", async () => {
    const [record] = await w.models.Poster.findOrCreate({ where: { title: "one" }, defaults: { image: file("A") } });
    const found = await w.models.Poster.findByPk(record.id, { attributes: ["id", "image"] });
    expect([await found.image.text(), found.image.storageKey]).toEqual(["A", "store"]);
  });

  it("saves a file that a later hook assigns, and survives a hook that throws after the insert", async () => {
    const { Photo } = w.models;
    hook(Photo, "beforeSave", (record) => void record.set("image", file(record.title)));
    await (await Photo.create({ title: "A" })).update({ title: "B" });
    hook(Photo, "afterCreate", () => Promise.reject(new Error("late")));
    await expect(Photo.create({ title: "C" })).rejects.toThrow("late");
    expect(await w.contents("Photo")).toEqual(["B", "C"]);
  });

  it("joins its errors to Sequelize's own, before validationFailed runs", async () => {
    const seen = [];
    hook(
      w.models.Photo,
      "validationFailed",
      (_record, _options, error) => void seen.push(...error.errors.map(({ path }) => path)),
    );
    await expect(w.models.Photo.build({ title: {}, image: file("bad and ugly") }).validate()).rejects.toThrow(
      "is ugly",
    );
    expect(seen).toEqual(["title", "image", "image"]);
  });

  it("has stored the file by the time the app's afterCommit callbacks run, even if they throw", async () => {
    let record;
    const ending = w.transaction(async (transaction) => {
      transaction.afterCommit(() => Promise.reject(new Error(record.image.storageKey)));
      record = await w.models.Poster.create({ image: file("A") }, { transaction });
    });
    await expect(ending).rejects.toThrow("store");
  });
}

export function withCls(w) {
  it("finds the ambient transaction", async () => {
    const { Poster } = w.models;
    const record = await w.native.transaction(() => Poster.create({ image: file("A") }));
    await w.rollback(async () => {
      await record.update({ image: file("B") });
      await Poster.destroy({ where: {}, force: true });
    });
    expect(await w.contents("Poster")).toEqual(["A"]);
    await w.native.transaction(() => record.save());
    await w.rollback(() => w.attacher(record).removeDerivatives(["small"]));
    expect([await w.contents("Poster"), await record.image.derivatives.small.text()]).toEqual([["B"], "small B"]);
  });
}
