import { spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { mkdir, mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { sweep } from "@holdfast/cli";
import { Queue } from "bullmq";
import { Redis } from "ioredis";
import type { TestContext } from "vitest";
import { createTableSql } from "../../lifecycle/support/libraries/tables.ts";
import { databaseOf, describeTable, openApp, redisUrl, type Setup, tableOf } from "./app.ts";
import { openInspector } from "./inspector.ts";

const CHILD = fileURLToPath(new URL("child.ts", import.meta.url));
const COMPILE_CACHE = fileURLToPath(new URL("../node_modules/.cache/node", import.meta.url));

/** Tables, a folder and a queue of one test's own, with the means to start children on them and to look afterwards. */
export async function setStage(options: Omit<Setup, "name" | "folder">, { expect, onTestFinished }: TestContext) {
  const folder = await mkdtemp(join(tmpdir(), "holdfast-crash-"));
  const setup = { ...options, folder, name: `crash_${randomBytes(6).toString("hex")}` };
  const tables = setup.ways.map((way) => tableOf(setup, way));
  const { dialect } = databaseOf(setup);
  const inspector = await openInspector(setup);
  if (dialect === "sqlite") await inspector.query("pragma journal_mode = wal");
  const errors = [];
  const app = await openApp(setup, { onError: (error) => errors.push(error) });
  const redis = setup.ways.includes("jobs") ? new Redis(redisUrl) : undefined;
  const queue = redis && new Queue(setup.name, { connection: redis });
  const children = [];

  onTestFinished(async () => {
    for (const child of children) await child.stop("SIGKILL");
    await app.close();
    await queue?.obliterate({ force: true });
    await queue?.close();
    redis?.disconnect();
    for (const table of tables) await inspector.query(`drop table if exists ${table}`);
    await inspector.close();
    await rm(folder, { recursive: true, force: true });
  });
  await mkdir(join(folder, "files"));
  for (const way of setup.ways) await inspector.query(createTableSql(dialect, describeTable(setup, way)));

  function start(role, roleOptions = {}) {
    const application = `${setup.name}_${children.length}`;
    const env = { ...process.env, PGAPPNAME: application, TMPDIR: folder, NODE_COMPILE_CACHE: COMPILE_CACHE };
    const child = spawn(process.execPath, [CHILD, JSON.stringify({ setup, role, ...roleOptions })], { env });
    const output = { stdout: "", stderr: "" };
    for (const name of ["stdout", "stderr"]) {
      child[name].on("data", (chunk) => {
        output[name] += chunk;
      });
    }
    const ended = once(child, "close").then(async ([code, signal]) => {
      // A COMMIT that was on its way may still land.
      const sessions = "select 1 from pg_stat_activity where application_name = $1";
      while (dialect === "postgres" && (await inspector.query(sessions, [application])).length > 0) await delay(5);
      // This waits for every transaction that has written to them.
      for (const table of dialect === "mariadb" ? tables : [])
        await inspector.query(`select id from ${table} for update`);
      return { code, signal, ...output };
    });
    const handle = {
      ended,
      async says(word) {
        while (!output.stdout.includes(word)) {
          if (child.exitCode !== null) throw new Error(`The child ended early: ${output.stderr}`);
          await delay(1);
        }
      },
      stop(signal) {
        child.kill(signal);
        return ended;
      },
    };
    children.push(handle);
    return handle;
  }

  /** The two promises, with nothing else running. It resolves to the sweep's report. */
  async function expectRecovery(moment) {
    expect(await inspector.faults(), `after ${moment}`).toEqual([]);
    const report = await sweep({ models: app.models, apply: true, force: true, gracePeriod: 0 });
    const swept = `swept after ${moment}`;
    expect({ ok: report.ok, errors }, `${swept}: ${JSON.stringify(report.findings)}`).toEqual({ ok: true, errors: [] });
    expect(await inspector.faults(), swept).toEqual([]);
    const named = await inspector.named();
    expect(await inspector.present(), swept).toEqual(named);
    expect(
      named.filter((path) => path.startsWith("cache")),
      swept,
    ).toEqual([]);
    return report;
  }

  return { setup, app, queue, inspector, start, expectRecovery };
}
