import { setTimeout as delay } from "node:timers/promises";
import { runJob } from "@holdfast/core";
import { afterAll, describe, expect, it, vi } from "vitest";
import { redisUrl } from "../support/app.ts";
import { EXPLICIT } from "../support/orms.ts";
import { seededRandom } from "../support/seeded-random.ts";
import { setStage } from "../support/stage.ts";
import { write } from "../support/writer.ts";

const SEED = process.env.HOLDFAST_CRASH_SEED ?? "1";
const ORMS = ["sequelize", "mikro"] as const;
const WAYS = ["after-commit", "on-save", "jobs"] as const;
const RANDOM_KILLS = 11;
const KILLED = { signal: "SIGKILL", stderr: "" };

let kills = 0;

vi.setConfig({ testTimeout: 900_000, maxConcurrency: 3 });

describe.skipIf(!process.env.HOLDFAST_POSTGRES_URL)(
  "after SIGKILL, rows keep their files and a sweep tidies up",
  () => {
    afterAll(() => console.log(`${kills} kills, seed ${SEED}`));

    describe.concurrent.for(ORMS)("on %s", (orm) => {
      // MikroORM saves in a transaction, so it never has the single write.
      for (const way of orm === "sequelize" ? [...WAYS, "single-write"] : WAYS) {
        it.skipIf(way === "jobs" && !redisUrl)(`${way}, at each step in turn`, async (context) => {
          const stage = await setStage({ orm, ways: [way] }, context);
          const { steps, repairs } = await killAtEachStep(stage, context);
          const { promoted, deleted } = await stage.expectRecovery("a whole run");
          // A worker leaves cached files to expire.
          context.expect([promoted, deleted.files]).toEqual([0, way === "jobs" ? 2 : 0]);
          context.expect(repairs).toBeGreaterThan(0);
          const expected = ["half of the upload", "insert", "update", "delete", "store delete"];
          if (way !== "single-write") expected.push("commit", "store put");
          // On save, an upload goes straight to the store.
          if (way === "after-commit" || way === "jobs") expected.push("cache put", "store copyFrom");
          else context.expect(steps).not.toContain("cache put");
          if (way === "jobs") expected.push("enqueue promote", "enqueue delete");
          context.expect(steps).toEqual(expect.arrayContaining(expected));
        });
      }

      for (const way of WAYS) {
        it.skipIf(way === "jobs" && !redisUrl)(`${way}, at random moments of four writers`, async (context) => {
          const stage = await setStage({ orm, ways: [way], reusesLocations: true }, context);
          await killAtRandom(stage, RANDOM_KILLS, context);
        });
      }

      for (const way of ["after-commit", "on-save"] as const) {
        it(`${way}, among edits, cut connections and retries`, async (context) => {
          const stage = await setStage({ orm, ways: [way] }, context);
          const random = seededRandom(`${SEED} ${orm} ${way} retries`);
          for (let round = 0; round < RANDOM_KILLS; round++) {
            const child = stage.start("retries", { writers: 3, seed: `${SEED} ${round}` });
            for (const word of ["edited", "kept", "retried"]) await child.says(word);
            await delay(random(300));
            context.expect(await child.stop("SIGKILL")).toMatchObject(KILLED);
            kills++;
            await stage.expectRecovery(`kill ${round} of seed ${SEED}`);
          }
        });
      }

      for (const way of ["after-commit", "on-save"] as const) {
        it(`a list, ${way}, at ${way === "on-save" ? "random moments" : "each step"}`, async (context) => {
          const stage = await setStage({ orm, ways: [way], isList: true, reusesLocations: true }, context);
          if (way === "on-save") await killAtRandom(stage, RANDOM_KILLS, context);
          else context.expect((await killAtEachStep(stage, context)).repairs).toBeGreaterThan(0);
        });
      }

      it.skipIf(!redisUrl)("workers, at random moments, with the next one taking over", async (context) => {
        const stage = await setStage({ orm, ways: ["jobs"], reusesLocations: true }, context);
        const random = seededRandom(`${SEED} ${orm} workers`);
        for (let round = 0; round < RANDOM_KILLS; round++) {
          const child = stage.start("worker");
          await child.says("ready");
          let isKilled = false;
          const goesOn = (changes) => !isKilled && changes < 20;
          const writing = write(stage.app, { ways: ["jobs"], seed: `${SEED} ${round}`, goesOn });
          await stage.app.create("jobs", stage.app.values());
          await child.says("working");
          await delay(random(60));
          isKilled = true;
          context.expect(await child.stop("SIGKILL")).toMatchObject(KILLED);
          kills++;
          await writing;
          await stage.expectRecovery(`kill ${round} of seed ${SEED}`);
        }

        await stage.app.create("jobs", stage.app.values());
        const last = stage.start("worker");
        await last.says("ready");
        const unfinished = () => stage.queue.getJobCountByTypes("waiting", "active", "delayed");
        await context.expect.poll(unfinished, { timeout: 120_000 }).toBe(0);
        context.expect(await last.stop("SIGTERM")).toMatchObject({ code: 0, stderr: "" });
        context.expect((await stage.expectRecovery("a clean shutdown")).promoted).toBe(0);
      });
    });

    describe.concurrent.for(EXPLICIT)("on %s", (orm) => {
      // The ways go round, so that each library and each database has every one of them.
      for (const [index, dialect] of (["postgres", "mariadb", "sqlite"] as const).entries()) {
        const wayAt = (turn) => WAYS[(index + EXPLICIT.indexOf(orm) + turn) % WAYS.length];
        const isAbsent = !redisUrl || (dialect === "mariadb" && !process.env.HOLDFAST_MARIADB_URL);

        it.skipIf(isAbsent)(`${dialect}, ${wayAt(0)}, at each step in turn`, async (context) => {
          const stage = await setStage({ orm, dialect, ways: [wayAt(0)] }, context);
          const { steps, repairs } = await killAtEachStep(stage, context);
          context.expect(repairs).toBeGreaterThan(0);
          context
            .expect(steps)
            .toEqual(expect.arrayContaining(["half of the upload", "write", "commit", "store put", "store delete"]));
        });

        it.skipIf(isAbsent)(`${dialect}, a list, ${wayAt(1)}, at random moments of four writers`, async (context) => {
          await killAtRandom(
            await setStage({ orm, dialect, ways: [wayAt(1)], isList: true, reusesLocations: true }, context),
            4,
            context,
          );
        });
      }
    });

    it.skipIf(!redisUrl)("over at least 200 kills", () => expect(kills).toBeGreaterThanOrEqual(200));
  },
);

/** Kills one row's life after its first step, then after its second, and so on until it gets to its end. */
async function killAtEachStep(stage, context) {
  const steps = [];
  for (let repairs = 0; ; ) {
    const end = await stage.start("steps", { killAt: steps.length + 1 }).ended;
    if (end.code === 0) return { steps, repairs };
    context.expect(end).toMatchObject(KILLED);
    kills++;
    const moment = `step ${steps.push(end.stdout.trim())} (${steps.at(-1)})`;
    const { promoted, deleted } = await stage.expectRecovery(moment);
    repairs += promoted + deleted.files;
    if (stage.queue) await runLateJobs(stage, moment);
  }
}

async function killAtRandom(stage, rounds, context) {
  const random = seededRandom(`${SEED} ${stage.setup.orm} ${stage.setup.ways}`);
  for (let round = 0; round < rounds; round++) {
    const child = stage.start("writers", { writers: 4, seed: `${SEED} ${round}` });
    await child.says("working");
    await delay(random(120));
    context.expect(await child.stop("SIGKILL")).toMatchObject(KILLED);
    kills++;
    await stage.expectRecovery(`kill ${round} of seed ${SEED}`);
    if (stage.queue) await runLateJobs(stage, `kill ${round} of seed ${SEED}`);
  }
}

/** The jobs that a killed process left in the queue come after the sweep has done their work. */
async function runLateJobs({ app, queue, expectRecovery }, moment) {
  for (const { data } of await queue.getJobs(["active", "waiting"])) await runJob(data, { models: app.models });
  await queue.obliterate({ force: true });
  await expectRecovery(`${moment} and its late jobs`);
}
