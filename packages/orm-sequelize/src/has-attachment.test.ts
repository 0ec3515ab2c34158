import sqlite from "@appthreat/sqlite3";
import { createUploader, fromBytes, runJob } from "@holdfast/core";
import { fromDataUri } from "@holdfast/data-uri";
import { MemoryStorage } from "@holdfast/storage-memory";
import { DataTypes, Model, Sequelize } from "sequelize";
import { expect, it, onTestFinished } from "vitest";
import { attachedModels, attacherOf, attachmentsOf, hasAttachment, hasAttachments } from "./index.js";

function setup(attributes = {}) {
  const sequelize = new Sequelize({ dialect: "sqlite", dialectModule: sqlite, storage: ":memory:", logging: false });
  onTestFinished(() => sequelize.close());
  const storages = { cache: new MemoryStorage(), store: new MemoryStorage(), vault: new MemoryStorage() };
  const uploader = createUploader({ storages, inputs: { dataUri: fromDataUri } });
  return { sequelize, uploader, Photo: sequelize.define("Photo", attributes, { timestamps: false }) };
}

it("adds the data attribute, under the column that is asked for", async () => {
  const { sequelize, uploader, Photo } = setup();
  hasAttachment(Photo, "coverImage", uploader);
  hasAttachment(Photo, "avatar", uploader, { column: "avatar", store: "vault" });
  await sequelize.sync();
  expect(Object.keys(await Photo.describe())).toEqual(["id", "cover_image_data", "avatar"]);
  const { id } = await Photo.create({ avatar: fromBytes("A") });
  await sequelize.transaction(async (transaction) =>
    (await Photo.findByPk(id, { transaction })).update({ avatar: fromBytes("B") }, { transaction }),
  );
  const found = await Photo.findByPk(id);
  expect([await found.avatar.text(), found.avatar.storageKey, found.coverImage]).toEqual(["B", "vault", null]);
  expect(Object.keys(found.toJSON()).sort()).toEqual(["avatar", "coverImage", "id"]);
});

it("fills columns that may not be null", async () => {
  const notNull = (type) => ({ type, allowNull: false });
  const { sequelize, uploader, Photo } = setup({
    imageData: notNull(DataTypes.TEXT),
    imageSize: notNull(DataTypes.INTEGER),
  });
  hasAttachment(Photo, "image", uploader, { required: true, metadataColumns: { size: "imageSize" } });
  await sequelize.sync();
  expect((await Photo.create({ image: fromBytes("abc") })).imageSize).toBe(3);
  await expect(Photo.create({})).rejects.toMatchObject({ errors: [{ path: "image", code: "required" }] });
});

it("turns a bad data URI into a validation error", async () => {
  const { sequelize, uploader, Photo } = setup();
  hasAttachment(Photo, "image", uploader);
  await sequelize.sync();
  expect(await (await Photo.create({ imageDataUri: "data:,hello" })).image.text()).toBe("hello");
  await expect(Photo.create({ imageDataUri: "nonsense" })).rejects.toMatchObject({
    errors: [{ path: "image", code: "invalid_data_uri" }],
  });
  await expect(Photo.create({ imageDataUri: {} })).rejects.toMatchObject({ errors: [{ code: "not_text" }] });
});

it("leaves a subclass with a table of its own alone", async () => {
  const { sequelize, uploader, Photo } = setup();
  hasAttachment(Photo, "image", uploader);
  class Sketch extends Photo {}
  Sketch.init({ title: DataTypes.STRING }, { sequelize });
  await sequelize.sync();
  await (await Sketch.create({ title: "x" })).destroy();
  expect([attachmentsOf(Sketch), attachmentsOf(Photo.unscoped()).length]).toEqual([[], 1]);
});

it("refuses a file for a subclass that has only copied the attributes, until it declares the attachment", async () => {
  const { sequelize, uploader, Photo } = setup();
  hasAttachment(Photo, "image", uploader);
  class Sketch extends Photo {}
  Sketch.init({ ...Photo.getAttributes() }, { sequelize });
  await sequelize.sync();
  await expect(Sketch.create({ image: fromBytes("A") })).rejects.toThrow("Call hasAttachment() for it too");
  hasAttachment(Sketch, "image", uploader);
  expect(await (await Sketch.create({ image: fromBytes("A") })).image.text()).toBe("A");
});

it("names what is wrong with a declaration", () => {
  const { uploader, Photo } = setup({ title: DataTypes.STRING });
  expect(() => hasAttachment(class extends Model {}, "image", uploader)).toThrow("init() or define()");
  expect(() => hasAttachment(Photo, "title", uploader)).toThrow('{ column: "title" }');
  expect(() => hasAttachment(Photo, "a", uploader, { metadataColumns: { size: "nope" } })).toThrow('"nope"');
  hasAttachment(Photo, "image", uploader, { follow: "thumb", dependent: "ignore" });
  expect(() => hasAttachment(Photo, "thumb", uploader, { follow: "image", dependent: "ignore" })).toThrow(
    "following itself",
  );
  expect(() => hasAttachment(Photo, "cover", uploader, { attribute: "imageData" })).toThrow(
    "already has an attachment",
  );
  expect(() => attacherOf(Photo.build(), "imgae")).toThrow('no attachment named "imgae"');
});

it("refuses to list the rows of a model with no primary key", async () => {
  const { sequelize, uploader, Photo } = setup();
  Photo.removeAttribute("id");
  hasAttachment(Photo, "image", uploader);
  await sequelize.sync();
  await Photo.create({ image: fromBytes("A") });
  await expect(Array.fromAsync(attachedModels(sequelize)[0].rows())).rejects.toMatchObject({ code: "no_primary_key" });
});

it("runs a job on the row of another schema, though the cache's function has changed its answer", async () => {
  const { sequelize, uploader, Photo } = setup();
  const jobs = [];
  let cache = "cache";
  hasAttachment(
    Photo,
    "image",
    uploader.extend({ cache: () => cache, jobs: { enqueue: async (job) => jobs.push(job) } }),
  );
  const Tenant = Photo.schema("tenant");
  await Photo.sync();
  await sequelize.query("create table `tenant.Photos` (id integer primary key, image_data text)");
  await Photo.create({});
  const photo = await Tenant.create({ image: fromBytes("A") });
  const models = [...attachedModels(sequelize), ...attachedModels(sequelize, { schema: "tenant" })];
  cache = "vault";
  await runJob(jobs.shift(), { models });
  const { image } = await photo.reload();
  expect([image.storageKey, (await Photo.findOne()).image]).toEqual(["store", null]);

  const files = [{ storage: "store", id: image.id }];
  await runJob({ version: 1, type: "delete", model: "Photo", key: { id: 1 }, name: "image", files }, { models });
  expect(await image.text()).toBe("A");
});

it.each([
  [{ follow: "image", dependent: "destroy" }, "`follow` is not an option of a list"],
  [{ metadataColumns: { size: "size" } }, "`metadataColumns` is not an option of a list"],
  [{ max: 0 }, "`max` must be a whole number from 1"],
  [{ min: 3, max: 2 }, "above its `max`"],
])("refuses a list with %o", (options, message) => {
  const { uploader, Photo } = setup();
  expect(() => hasAttachments(Photo, "pages", uploader, options)).toThrow(message);
});

it("refuses a follower of a list, whichever is declared first, and a list whose setter an association has", () => {
  const { sequelize, uploader, Photo } = setup();
  const follows = (leader) => ({ follow: leader, dependent: "ignore" });
  hasAttachments(Photo, "pages", uploader);
  expect(() => hasAttachment(Photo, "cover", uploader, follows("pages"))).toThrow('`follow` "pages", which is a list');
  hasAttachment(Photo, "first", uploader, follows("scans"));
  expect(() => hasAttachments(Photo, "scans", uploader)).toThrow('`follow` "scans", which is a list');
  Photo.hasMany(sequelize.define("Sheet", {}));
  expect(() => hasAttachments(Photo, "sheets", uploader)).toThrow("already has a method removeSheets()");
});

it("takes a list's data URIs, keeps a class's empty array off a loaded list, and refuses bulk writes", async () => {
  const { sequelize, uploader } = setup();
  class Album extends Model {
    pages = [];
  }
  Album.init({}, { sequelize });
  hasAttachments(Album, "pages", uploader, { required: true });
  await sequelize.sync();
  const album = new Album();
  album.pages = [fromBytes("A")];
  await album.save();
  await (await Album.findByPk(album.id)).update({ pagesDataUri: ["data:,B", "data:,C"] });
  expect(await Promise.all((await Album.findByPk(album.id)).pages.map((page) => page.text()))).toEqual(["A", "B", "C"]);
  await expect(Album.create({})).rejects.toMatchObject({ errors: [{ path: "pages", code: "too_few_files" }] });
  for (const values of [{ addPages: fromBytes("D") }, { orderPages: "key" }, { pages: [] }]) {
    await expect(Album.update(values, { where: {} })).rejects.toMatchObject({ code: "unsupported_operation" });
  }
});
