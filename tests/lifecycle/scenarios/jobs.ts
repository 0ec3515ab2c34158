import { runJob } from "@holdfast/core";
import { SqlRows } from "@holdfast/core/adapter";
import { beforeEach, expect, it, vi } from "vitest";
import { file } from "../support/models.ts";

export function jobs(w) {
  let queue;
  const run = (job) => runJob(job, { models: w.attachedModels() });
  const drain = async () => {
    for (const job of queue.splice(0)) await run(job);
  };
  beforeEach(() => {
    queue = [];
    w.hooks.enqueue = async (job) => queue.push(job);
  });

  it("enqueues nothing before the commit, or after a rollback", async () => {
    await w.rollback((transaction) => w.create("Report", { image: file("A") }, transaction));
    await w.transaction(async (transaction) => {
      await w.create("Report", { image: file("B") }, transaction);
      expect(queue).toEqual([]);
    });
    expect([queue.length, await w.contents("Report")]).toEqual([1, ["B (cached)"]]);
    await drain();
    expect(await w.contents("Report")).toEqual(["B"]);
  });

  it("runs jobs twice, at once, late and out of order", async () => {
    const named = (text) => new File([text], "same.txt");
    const { id } = await w.create("Report", { image: named("A") });
    const history = [];
    for (const text of ["B", "C", "D"]) {
      history.push(...queue);
      await Promise.all(
        queue
          .splice(0)
          .toReversed()
          .flatMap((job) => [run(job), run(job)]),
      );
      await w.update(await w.find("Report", { id }), { image: named(text) });
    }
    await drain();
    for (const job of history.toReversed()) await run(job);
    expect(await w.contents("Report")).toEqual(["D"]);
  });

  it("does not let a late deletion take a new file at the same location", async () => {
    const { id } = await w.create("Report", { image: file("A") });
    await drain();
    const first = await w.find("Report", { id });
    const location = first.image.id;
    await w.update(first, { image: null });
    const [deletion] = queue;
    await drain();
    const reused = await w.attachments.Report[0][1].upload(file("another"), { location });
    await run(deletion);
    expect([reused.id, await reused.text()]).toEqual([location, "another"]);
    await reused.delete();
  });

  it("ends quietly when the record is gone, and deletes on the worker", async () => {
    const record = await w.create("Report", { image: file("A") });
    await drain();
    await w.destroy(await w.create("Report", { image: file("B") }));
    await w.destroy(record);
    expect(await w.stored()).toHaveLength(2);
    await drain();
    expect(await w.stored()).toEqual([]);
  });

  it.skipIf(w.makesNoLastRead)(
    "rejects a job whose record a replica does not have yet, so that it is tried again",
    async () => {
      await w.create("Report", { image: file("A") });
      const lagging = vi.spyOn(SqlRows.prototype, "find").mockResolvedValueOnce(null);
      await expect(run(queue[0])).rejects.toMatchObject({ code: "row_not_found" });
      lagging.mockRestore();
      await drain();
      expect(await w.contents("Report")).toEqual(["A"]);
    },
  );

  it("carries the context's plain values to the worker", async () => {
    const record = w.build("Report", { image: file("A") });
    Object.assign(w.attacher(record).context, { user: { id: 7 }, request: new Request("http://localhost/") });
    await w.save(record);
    const seen = [];
    w.hooks.process = (_file, { context }) => void seen.push(context);
    await drain();
    expect(seen).toEqual([{ user: { id: 7 } }]);
  });

  it("saves and reports when the queue is down, and rejects a job that should be retried", async () => {
    const down = new Error("down");
    await w.create("Report", { image: file("A") });
    w.hooks.process = w.hooks.enqueue = () => Promise.reject(down);
    await w.create("Report", { image: file("B") });
    await expect(drain()).rejects.toBe(down);
    expect([await w.contents("Report"), w.takeErrors()]).toEqual([["A (cached)", "B (cached)"], [down]]);
  });
}
