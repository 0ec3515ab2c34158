import { Readable } from "node:stream";
import { fromBytes, fromStream, withoutProcessing } from "@holdfast/core";
import { describe, expect, it } from "vitest";
import { file } from "../support/models.ts";

export function model(w) {
  const refusal = (saving) =>
    saving.then(
      () => "saved",
      (error) => w.issuesOf(error) || error,
    );
  const photo = (text = "A") => w.create("Photo", { image: file(text) });

  describe("validation", () => {
    it("gives every error as the ORM's own kind, under the attachment's name", async () => {
      const record = w.build("Photo", { image: file("bad and ugly") });
      expect(await refusal(w.save(record))).toEqual([
        { name: "image", code: "bad", message: "is bad", params: { n: 1 } },
        { name: "image", code: "invalid", message: "is ugly", params: {} },
      ]);
      expect([await w.contents("Photo"), await w.stored(), w.attacher(record).cachedJson]).toEqual([[], [], ""]);
      await w.update(record, { image: file("good") });
      expect(await w.contents("Photo")).toEqual(["good"]);
    });

    it("requires a required file, on create and on removal", async () => {
      const required = [{ name: "image", code: "required", message: "is required", params: {} }];
      expect(await refusal(w.create("Passport", {}))).toEqual(required);
      const record = await w.create("Passport", { image: file("A") });
      expect(await refusal(w.update(record, { image: null }))).toEqual(required);
    });

    it("saves a refused file with validations: false, and still lists its errors", async () => {
      const record = await w.create("Scan", { draft: file("bad") });
      expect([await w.contents("Scan", "draft"), w.attacher(record, "draft").errors.length]).toEqual([["bad"], 1]);
    });
  });

  it("leaves promotion and deletion to the app with hooks: false", async () => {
    const record = await w.create("Scan", { image: file("A") });
    expect(await w.contents("Scan")).toEqual(["A (cached)"]);
    await w.attacher(record).finalize();
    const first = record.image;
    await w.update(record, { image: file("B") });
    expect(await first.exists()).toBe(true);
    await w.attacher(record).finalize();
    expect([await w.contents("Scan"), await first.exists(), await w.cached()]).toEqual([["B"], false, []]);
    await w.destroy(record);
    expect(await w.stored()).toHaveLength(2);
    await w.attacher(record).destroy();
    expect(await w.stored()).toEqual([]);
  });

  it("empties the column when the attacher destroys the file of a living row", async () => {
    const record = await photo();
    await w.attacher(record).destroy();
    expect([await w.contents("Photo"), record.image, await w.stored()]).toEqual([[null], null, []]);
  });

  it("runs code at each step, with the record and the context", async () => {
    const record = await photo();
    const steps = [];
    w.hooks.step = (step, file, scope) =>
      steps.push([
        step,
        file.filename,
        scope.record.id === record.id && (w.isExplicit || scope.record === record),
        scope.context.user,
      ]);
    w.attacher(record).context.user = "ada";
    await w.update(record, { image: file("B") });
    const expected = [
      ["cached", "B.txt"],
      ["validated", "B.txt"],
      ["saved", "B.txt"],
      ["deleted", "A.txt"],
      ["promoted", "B.txt"],
    ];
    expect(steps).toEqual(expected.map((step) => [...step, true, "ada"]));
  });

  it("tracks a change, with no I/O until the save", async () => {
    const record = await photo();
    const attacher = w.attacher(record);
    const old = record.image;
    expect([attacher.changed, w.isDirty(record), attacher.previous]).toEqual([false, false, null]);
    w.cache.calls.length = 0;
    record.image = file("B");
    expect([attacher.changed, w.isDirty(record), attacher.pending.filename, w.cache.calls]).toEqual([
      true,
      true,
      "B.txt",
      [],
    ]);
    expect([record.image.equals(old), attacher.previous.equals(old)]).toEqual([true, true]);
    record.image = null;
    expect(record.image).toBeNull();
    await w.reload(record);
    expect([attacher.changed, w.isDirty(record), record.image.equals(old)]).toEqual([false, false, true]);
  });

  it("copies an attachment that is assigned to another", async () => {
    const original = await photo();
    const copy = await w.create("Poster", { image: original.image });
    await w.destroy(original);
    expect([await copy.image.text(), copy.image.filename]).toEqual(["A", "A.txt"]);
  });

  it("duplicates a record's files by the storage's own copy, with no processing", async () => {
    const original = await w.create("Poster", { image: file("A") });
    await w.attacher(original).addDerivatives({ extra: fromBytes("extra") });
    w.hooks.process = () => expect.unreachable();
    w.store.calls.length = 0;
    const copy = w.adapter.copyAttachments(original, w.build("Poster", {}));
    await w.save(copy);
    // Where a copy could overwrite a taken id, as on most S3 services, a file with a name of its own is sent again.
    if (!w.store.storage.canWriteExclusively) expect(w.store.calls).not.toContain("put");
    const photo = await w.create("Photo", { image: file("B") });
    w.store.calls.length = 0;
    await w.save(w.adapter.copyAttachments(photo, w.build("Photo", {})));
    expect(w.store.calls.includes("put")).toBe(Boolean(w.isAcrossStorages));
    await w.destroy(original);
    expect([await copy.image.text(), await copy.image.derivatives.extra.text()]).toEqual(["A", "extra"]);
    expect(copy.image.id).toBe(`${w.modelName("Poster")}/${copy.id}/image/A.txt`);
  });

  describe("followers", () => {
    const all = async () =>
      Promise.all(["image", "thumb", "backup"].map(async (name) => (await w.contents("Track", name))[0]));

    it("get the leader's source, and a stream is read once", async () => {
      await w.create("Track", { image: fromStream(Readable.from(["A", "B"]), { filename: "song.txt" }) });
      expect([await all(), await w.cached()]).toEqual([["AB", "AB", "AB"], []]);
      if (!w.isExplicit) expect(w.adapter.followersOf(w.models.Track)).toEqual({ image: ["thumb", "backup"] });
      expect(w.adapter.attachmentsOf(w.models.Track).map(({ name }) => name)).toEqual(["image", "thumb", "backup"]);
    });

    it("win when assigned in the same save, in either order, and change alone", async () => {
      const record = await w.create("Track", { thumb: file("T"), image: file("A"), backup: file("K") });
      expect(await all()).toEqual(["A", "T", "K"]);
      await w.update(record, { thumb: null, backup: file("L") });
      expect(await all()).toEqual(["A", null, "L"]);
      await w.update(record, { image: file("B") });
      expect(await all()).toEqual(["B", "B", "B"]);
    });

    it("go with the leader as dependent says, unless remove() overrides it", async () => {
      const record = await w.create("Track", { image: file("A") });
      await w.update(record, { image: null });
      expect(await all()).toEqual([null, null, "A"]);
      for (const [dependent, left] of [
        ["ignore", "B"],
        ["destroy", null],
      ]) {
        await w.update(record, { image: file("B") });
        w.attacher(record).remove({ dependent });
        await w.save(record);
        expect(await all()).toEqual([null, left, left]);
      }
    });

    it("are written by the leader's atomicPersist", async () => {
      const record = await w.create("Track", { image: file("A") });
      record.image = file("B");
      await w.attacher(record).atomicPersist();
      expect(await all()).toEqual(["B", "B", "B"]);
      await w.update(record, { title: "edited" });
      expect(await w.cached()).toEqual([]);
    });

    it("do not repeat the leader's errors", async () => {
      expect(await refusal(w.create("Track", { image: file("bad") }))).toMatchObject([{ name: "image" }]);
    });

    it("are processed concurrently, can halt, and hand their stash over once all are stored", async () => {
      const both = Promise.withResolvers();
      let started = 0;
      w.hooks.process = async (_file, { name, halt, stash }) => {
        if (++started === 2) both.resolve();
        await both.promise;
        stash({ seen: { [name]: true } });
        stash({ seen: { twice: true } });
        if (name === "thumb") halt();
      };
      const stashes = {};
      w.hooks.afterUpload = async (stash, { name }) => {
        stashes[name] = [stash, await all()];
      };
      await w.create("Track", { image: file("A") });
      expect(stashes.backup).toEqual([{ seen: { backup: true, twice: true } }, ["A", null, "A"]]);
    });
  });

  it("skips processing for one async scope, even when the commit lies outside it", async () => {
    const [skipped, processed] = await Promise.all([
      w.transaction((transaction) => withoutProcessing(() => w.create("Poster", { image: file("A") }, transaction))),
      w.create("Poster", { image: file("B") }),
    ]);
    expect([skipped, processed].map(({ image }) => Object.keys(image.derivatives))).toEqual([[], ["small"]]);
  });

  describe("forms", () => {
    it("understand a remove checkbox, which wins in either order", async () => {
      const record = await photo();
      for (const removeImage of ["0", "false", "", "off", false, null, ["1", "0"]])
        await w.update(record, { removeImage });
      expect(await w.contents("Photo")).toEqual(["A"]);
      for (const values of [
        { removeImage: "1" },
        { removeImage: "on", image: file("C") },
        { image: file("C"), removeImage: ["0", "true"] },
      ]) {
        await w.update(record, { image: file("B") });
        w.assign(record, values);
        await w.save(record);
        expect(await w.contents("Photo")).toEqual([null]);
      }
    });

    it("keep their upload when the save fails for another reason", async () => {
      await w.create("Photo", { title: "taken" });
      const failed = w.build("Photo", { title: "taken", image: file("A") });
      await expect(w.save(failed)).rejects.toThrow();
      const retried = await w.create("Photo", { title: "free", image: w.attacher(failed).cachedJson });
      expect([await retried.image.text(), retried.image.filename, retried.image.storageKey]).toEqual([
        "A",
        "A.txt",
        "store",
      ]);
    });

    it("change nothing with an untouched input, an empty string or the record's own JSON", async () => {
      const record = await w.create("Poster", { image: file("A") });
      const before = await w.stored();
      const json = JSON.parse(JSON.stringify(record));
      for (const values of [
        { image: new File([], "") },
        { image: "", imageText: "" },
        { image: JSON.stringify(json.image) },
        { image: json.image },
      ]) {
        w.assign(record, values);
        expect(w.attacher(record).changed).toBe(false);
        await w.save(record);
      }
      expect(await w.stored()).toEqual(before);
    });

    it("refuse another record's stored file, and an expired one", async () => {
      const { image } = await photo();
      const codes = async (data) =>
        (await refusal(w.create("Photo", { image: JSON.stringify(data) }))).map(({ code }) => code);
      expect(await codes(image)).toEqual(["not_cached"]);
      expect(await codes({ id: `../store/${image.id}`, storage: "cache" })).toEqual(["not_cached"]);
      expect(await codes({ id: "gone.txt", storage: "cache" })).toEqual(["cached_file_expired"]);
    });

    it("take text through the uploader's inputs", async () => {
      const record = await w.create("Photo", { imageText: "A" });
      w.assign(record, { imageText: "B" });
      await w.save(record);
      expect(await w.contents("Photo")).toEqual(["B"]);
      expect(Object.keys(JSON.parse(JSON.stringify(record)))).not.toContain("imageText");
    });
  });

  it("serialises the attachment with its URLs, and neither shows nor accepts the data column", async () => {
    const victim = await w.create("Poster", { image: file("A") });
    const json = JSON.parse(JSON.stringify(await w.find("Poster", { id: victim.id })));
    expect("imageData" in json).toBe(w.showsData === true);
    expect(json.image).toMatchObject({
      url: victim.image.url(),
      derivatives: { small: { url: victim.image.derivatives.small.url() } },
    });

    const imageData = w.columnType === "json" ? victim.image.data : JSON.stringify(victim.image.data);
    const thief = w.build("Photo", { imageData });
    expect(thief.image).toBeNull();
    await w.save(thief);
    w.assign(thief, { imageData, title: "edited" });
    expect(thief.image).toBeNull();
    await w.save(thief);
    expect(await w.contents("Photo")).toEqual([null]);
  });

  it("costs nothing for rows that are only loaded, or saved with the attachment unchanged", async () => {
    const { id } = await photo();
    w.store.calls.length = w.cache.calls.length = 0;
    const record = await w.find("Photo", { id });
    w.queries.length = 0;
    await w.update(record, { title: "edited" });
    // An explicit write gives the row back, and reads it for that where it must.
    const [first, ...later] = w.queries.filter((sql) => /select|update/i.test(sql));
    expect([first, w.isExplicit ? [] : later]).toEqual([
      expect.not.stringMatching(/^(?:(?!returning).)*image_data/i),
      [],
    ]);
    expect([w.store.calls, w.cache.calls]).toEqual([[], []]);
  });
}
