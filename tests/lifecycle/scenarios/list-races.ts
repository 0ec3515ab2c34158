import { describe, expect, it } from "vitest";
import { files, listVerbs } from "../support/lists.ts";
import { file } from "../support/models.ts";

export function listRaces(w) {
  const { create, again, attacher, keysOf, shown, saved } = listVerbs(w, "pages");
  const ways = {
    "in transactions": (record, values) => w.transaction((transaction) => w.update(record, values, transaction)),
    "outside transactions": (record, values) => w.update(record, values),
  };

  for (const [way, write] of Object.entries(ways)) {
    it.each(["notes", "pages"])(`lets 16 writers ${way} all have their way with %s`, async (name) => {
      const list = listVerbs(w, name);
      const record = await list.create("ABCDEF");
      const changes = [
        ...files("GHIJKLMNOP").map((one) => ({ [list.add]: one })),
        ...list.keysOf(record, "BCDE").map((key) => ({ [list.remove]: key })),
        { [list.order]: list.keysOf(record, "FB") },
        { [list.order]: list.keysOf(record, "FA") },
      ];
      const writers = await Promise.all(changes.map(() => again(record)));
      await Promise.all(changes.map((values, index) => write(writers[index], values)));
      const texts = (await list.saved()).split(",");
      expect([texts.slice(0, 2).join(""), texts.slice(2).sort().join("")]).toEqual(["FA", "GHIJKLMNOP"]);
    });
  }

  it.each(["notes", "pages"])("lets calls that share one transaction all have their way with %s", async (name) => {
    const list = listVerbs(w, name);
    const record = await list.create("AB");
    await w.transaction(async (transaction) => {
      // A MikroORM manager runs one flush at a time, so each writer has a fork.
      const handles = [..."CDEFGH"].map(() => transaction.fork?.({ keepTransactionContext: true }) ?? transaction);
      const writers = [];
      for (const handle of handles) writers.push(await again(record, { transaction: handle }));
      const changes = [
        ...files("CDEF").map((one) => ({ [list.add]: one })),
        { [list.remove]: list.keysOf(record, "A") },
      ];
      list.attacher(writers[5]).add(file("G"));
      await Promise.all([
        ...changes.map((values, index) => w.update(writers[index], values, handles[index])),
        list.attacher(writers[5]).atomicPersist({ transaction: handles[5] }),
      ]);
    });
    expect((await list.saved()).split(",").sort().join("")).toBe("BCDEFG");
  });

  it("writes each of many orders that keep bringing back an earlier one", async () => {
    const record = await create("AB");
    const flip = async (texts) => {
      for (let round = 0; round < 6; round++)
        await w.update(await again(record), { orderPages: keysOf(record, texts) });
    };
    const add = async (one) => w.update(await again(record), { addPages: one });
    await Promise.all([flip("AB"), flip("BA"), flip("AB"), flip("BA"), ...files("CDE").map(add)]);
    expect((await saved()).split(",").sort().join("")).toBe("ABCDE");
  });

  it("works on `concurrency` items at a time", async () => {
    const seen = { running: 0, most: 0 };
    w.hooks.process = async () => {
      seen.most = Math.max(seen.most, ++seen.running);
      await new Promise((done) => setTimeout(done, 15));
      seen.running--;
    };
    await create("ABCDEFGHIJ");
    expect([seen.most, await saved()]).toEqual([4, "A,B,C,D,E,F,G,H,I,J"]);
  });

  it("drops an item whose processor halts, and handles one that fails as the promote mode says", async () => {
    const fault = new Error("cannot process");
    w.hooks.process = ({ filename }, { halt }) =>
      filename === "H.txt" ? halt() : filename === "F.txt" ? Promise.reject(fault) : null;
    const record = await create("AHB");
    const adding = w.update(record, { addPages: files("CFD") });
    if (w.promote === "on-save") await expect(adding).rejects.toBe(fault);
    else await adding.then(() => expect(w.takeErrors()).toEqual([fault]));
    expect(await saved()).toBe(w.promote === "on-save" ? "A,B" : "A,B,C,F (cached),D");
  });

  describe.runIf(w.promote === "after-commit")("while an item's promotion is slow", () => {
    async function slowPromotion(texts) {
      const record = await create("AB");
      const [reached, released] = [Promise.withResolvers(), Promise.withResolvers()];
      w.hooks.process = ({ filename }) => {
        if (filename !== "S.txt") return undefined;
        reached.resolve();
        return released.promise;
      };
      const saving = w.update(record, { addPages: files(texts) });
      await reached.promise;
      w.hooks.process = undefined;
      const finish = () => Promise.resolve(released.resolve()).then(() => saving);
      return { record, other: await again(record), finish };
    }

    it("a reorder and an addition stay, and the item keeps its key", async () => {
      const { record, other, finish } = await slowPromotion("S");
      const keys = keysOf(other, "SB");
      await w.update(other, { orderPages: keys, addPages: file("C") });
      await finish();
      expect([await saved(), shown(record), keysOf(record, "SB")]).toEqual(["S,B,A,C", "S,B,A,C", keys]);
    });

    it.each(["S", "ST"])("an item that is removed does not come back, of %s", async (texts) => {
      const { record, other, finish } = await slowPromotion(texts);
      await w.update(other, { removePages: keysOf(other, "S") });
      await finish();
      const left = texts === "S" ? "A,B" : "A,B,T";
      expect([await saved(), shown(record)]).toEqual([left, left]);
    });

    it("an item that is replaced keeps the later file, and an edit of another survives", async () => {
      const { other, finish } = await slowPromotion("ST");
      const [s, t] = keysOf(other, "ST");
      attacher(other).replace(s, file("N"));
      attacher(other)
        .item(t)
        .set(other.pages[3].withMetadata({ caption: "mine" }));
      await w.save(other);
      await finish();
      expect([await saved(), (await again(other)).pages[3].metadata.caption]).toEqual(["A,B,N,T", "mine"]);
    });

    it("a stale array that still names the cached file keeps the promoted one", async () => {
      const { other, finish } = await slowPromotion("S");
      const json = JSON.stringify(other.pages.toReversed());
      await finish();
      await w.update(await again(other), { pages: json });
      await w.update(other, { pages: [other.pages[1], other.pages[2]] });
      expect(await saved()).toBe("S,B");
    });
  });
}
