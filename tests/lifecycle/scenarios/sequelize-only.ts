import { UnsupportedOperationError } from "@holdfast/core";
import { SqlRows } from "@holdfast/core/adapter";
import { expect, it, onTestFinished, vi } from "vitest";
import { file } from "../support/models.ts";

export function sequelizeOnly(w) {
  const hook = (model, type, work) => {
    model.addHook(type, "test", work);
    onTestFinished(() => model.removeHook(type, "test"));
  };

  it("never writes the instance's own copy of the column", async () => {
    const { Photo } = w.models;
    const stale = await Photo.create({ image: file("A") });
    const { imageData } = stale.dataValues;
    await w.update(await Photo.findByPk(stale.id), { image: file("B") });
    await stale.update({ title: "edited" }, { fields: Object.keys(Photo.getAttributes()) });
    expect(w.takeErrors()).toEqual([]);

    const current = await Photo.findByPk(stale.id);
    current.setDataValue("imageData", imageData);
    await current.save();
    await Photo.build({ imageData: current.dataValues.imageData }, { raw: true }).save();
    expect([await w.contents("Photo"), await current.image.text()]).toEqual([["B", null], "B"]);
    expect(w.takeErrors()).toMatchObject([{ code: "unsupported_operation" }, { code: "unsupported_operation" }]);
  });

  it.each([{}, { title: "edited" }])(
    "refuses an edit when a file arrives just before its statement, with %o",
    async (values) => {
      const record = await w.create("Photo", { image: file("A") });
      const { lock } = SqlRows.prototype;
      const spy = vi.spyOn(SqlRows.prototype, "lock").mockImplementationOnce(async function (...parameters) {
        const found = await lock.apply(this, parameters);
        await w.update(await w.find("Photo", { id: record.id }), { image: file("B") });
        return found;
      });
      onTestFinished(() => spy.mockRestore());
      w.attacher(record).set(record.image.withMetadata({ caption: "new" }));
      await expect(w.update(record, values)).rejects.toMatchObject({ code: "attachment_changed" });
      expect(await w.contents("Photo")).toEqual(["B"]);
    },
  );

  it("gives the file to one row when an instance is saved twice at once, or again from its own hook", async () => {
    const { Photo } = w.models;
    const twice = Photo.build({ image: file("A") });
    await Promise.all([twice.save(), twice.save()]);
    hook(
      Photo,
      "afterSave",
      (record, { transaction }) => record.title ?? record.set("title", "x").save({ transaction }),
    );
    const record = await Photo.create({ image: file("B") });
    expect([await w.contents("Photo"), await record.image.text()]).toEqual([["A", "B", null], "B"]);
  });

  it("refuses one of two inserts at once, where its row would lack a required file", async () => {
    const twice = w.models.Passport.build({ image: file("A") });
    const results = await Promise.allSettled([twice.save(), twice.save()]);
    expect(results.flatMap(({ reason }) => reason?.message ?? [])).toEqual([expect.stringContaining("is required")]);
    expect(await w.contents("Passport")).toEqual([await twice.image.text()]);
  });

  it.runIf(w.dialect === "postgres")(
    "does not let `retry` repeat a refused COMMIT, which would then succeed",
    async () => {
      vi.spyOn(console, "warn").mockImplementation(() => {});
      const record = await w.create("Poster", { image: file("A") });
      const ending = w.native.transaction({ retry: { max: 3, match: [/./] } }, async (transaction) => {
        await w.execute("create temporary table twice (id int unique deferrable initially deferred)", transaction);
        await w.execute("insert into twice values (1), (1)", transaction);
        await record.update({ image: file("B") }, { transaction });
      });
      await expect(ending).rejects.toThrow();
      expect(await w.contents("Poster")).toEqual(["A"]);
    },
  );

  it.runIf(w.dialect === "postgres")("follows the `searchPath` of each call", async () => {
    const [searchPath, table] = [`${w.prefix}path`, w.table("Poster")];
    await w.execute(`create schema ${searchPath}; create table ${searchPath}.${table} (like ${table} including all)`);
    const { id } = await w.create("Poster", { image: file("default") });
    const { dialectOptions = {} } = w.native.options;
    w.native.options.dialectOptions = { ...dialectOptions, prependSearchPath: true };
    try {
      await w.models.Poster.create({ id, image: file("A") }, { searchPath });
      const record = await w.models.Poster.findByPk(id, { searchPath });
      await w.attacher(record).addDerivatives({ extra: file("extra") });
      await record.update({ image: file("B") }, { searchPath });
      expect([record.image.storageKey, (await w.stored()).length]).toEqual(["store", 4]);
      await w.models.Poster.destroy({ where: {}, force: true, searchPath });
      expect(await w.contents("Poster")).toEqual(["default"]);
    } finally {
      // The path stays on each connection until its next query.
      await Promise.all(Array.from({ length: 20 }, () => w.execute("select pg_sleep(0.05)")));
      w.native.options.dialectOptions = dialectOptions;
      await w.execute(`drop schema ${searchPath} cascade`);
    }
  });

  it("keeps a stale column out of a bulk statement, whatever a hook or `fields` says", async () => {
    const { Photo } = w.models;
    const photo = await Photo.create({ image: file("A") });
    const stale = photo.getDataValue("imageData");
    await photo.update({ image: file("B") });
    const all = { where: {} };
    const { field } = Photo.getAttributes().imageData;
    const byColumn = Photo.update({ [field]: stale }, { ...all, fields: [field], validate: false });
    await expect(byColumn).rejects.toMatchObject({ code: "unsupported_operation" });
    try {
      Photo.addHook("beforeUpdate", "stale", (record) => record.setDataValue("imageData", stale));
      Photo.addHook("beforeBulkCreate", "stale", ([record]) => record.setDataValue("imageData", stale));
      const hooked = Photo.update({ title: "edited" }, { ...all, individualHooks: true });
      await expect(hooked).rejects.toMatchObject({ code: "unsupported_operation" });
      await Photo.bulkCreate([{ title: "other" }]);
    } finally {
      for (const hook of ["beforeUpdate", "beforeBulkCreate"]) Photo.removeHook(hook, "stale");
    }
    expect((await w.contents("Photo")).filter(Boolean)).toEqual(["B"]);
  });

  it("adds a list's file once when `fields` names the setter", async () => {
    const binder = await w.models.Binder.create({ addNotes: file("A") }, { fields: ["addNotes"] });
    await binder.update({ addNotes: file("B") }, { fields: ["addNotes"] });
    expect(await w.contents("Binder", "notes")).toEqual(["A,B"]);
  });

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

  it("bulk-creates through an include when the refusal's advice is followed", async () => {
    const create = (include) =>
      w.models.Album.bulkCreate([{ photos: [{ image: file("A") }, { image: file("B") }] }], { include });
    await expect(create("photos")).rejects.toThrow('{ association: "photos", individualHooks: true }');
    await create({ association: "photos", individualHooks: true });
    expect(await w.contents("Photo")).toEqual(["A", "B"]);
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
