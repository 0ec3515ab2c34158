import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { check, sweep } from "@holdfast/cli";
import { it } from "vitest";
import { redisUrl } from "../support/app.ts";
import { setStage } from "../support/stage.ts";

/** Seconds. As in production, it has to be longer than any one save. */
const GRACE_PERIOD = 5;

it.skipIf(!process.env.HOLDFAST_POSTGRES_URL || !redisUrl).for(["sequelize", "mikro"])(
  "loses nothing while it sweeps beside 16 writers and a worker, on %s",
  { timeout: 300_000 },
  async (orm, context) => {
    const { expect } = context;
    const ways = ["after-commit", "on-save", "jobs", "single-write"];
    const { setup, app, start, expectRecovery } = await setStage({ orm, ways, reusesLocations: true }, context);
    const store = join(setup.folder, "files", "store");
    await mkdir(store);
    const worker = start("worker");
    const writers = start("writers", { writers: 16, seed: process.env.HOLDFAST_CRASH_SEED ?? "1" });
    let hasEnded = false;
    void writers.ended.then(() => {
      hasEnded = true;
    });
    await Promise.all([worker.says("ready"), writers.says("working")]);

    const total = { sweeps: 0, promoted: 0, orphans: 0, expired: 0 };
    while (!hasEnded && Object.values(total).some((count) => count < 10)) {
      await writeFile(join(store, `orphan-${total.sweeps}`), "");
      const report = await sweep({ models: app.models, apply: true, force: true, gracePeriod: GRACE_PERIOD });
      expect(report.findings.filter(({ kind }) => kind === "failed")).toEqual([]);
      total.sweeps++;
      total.promoted += report.promoted;
      total.orphans += report.counts.orphan;
      total.expired += report.counts.expired;
    }
    const { counts } = await check({ models: app.models });
    expect(counts).toMatchObject({ missing: 0, wrong_size: 0, failed: 0 });

    const end = await writers.stop("SIGTERM");
    expect({ code: end.code, stderr: end.stderr }).toEqual({ code: 0, stderr: "" });
    expect((await worker.stop("SIGTERM")).stderr).toBe("");
    console.log(orm, { ...total, replacedOrDestroyed: end.stdout.split("\n").length - 1 });
    await expectRecovery("the writers stopped");
  },
);
