// The process that gets killed. Its one argument is JSON: `{ setup, role, ...the role's options }`.
import { once } from "node:events";
import { writeSync } from "node:fs";
import { OpenTransaction, SqlRows } from "@holdfast/core/adapter";
import pg from "pg";
import { COMMIT, startProxy } from "../../lifecycle/support/proxy.ts";
import { openApp } from "./app.ts";
import { openInspector } from "./inspector.ts";
import { EXPLICIT } from "./orms.ts";
import { writeAndRetry } from "./retrying-writer.ts";
import { seededRandom } from "./seeded-random.ts";
import { write } from "./writer.ts";

const { setup, role, killAt, seed, writers } = JSON.parse(process.argv[2]);
const say = (line) => writeSync(1, `${line}\n`);
const fail = (error) => {
  console.error(error);
  process.exit(1);
};

const roles = {
  /** One row's life, a call at a time. It kills itself after step `killAt`. */
  async steps() {
    const [way] = setup.ways;
    let count = 0;
    let pendingJobs = 0;
    const step = (name) => {
      if (name.startsWith("enqueue")) pendingJobs++;
      if (++count !== killAt) return;
      say(name);
      process.kill(process.pid, "SIGKILL");
    };
    const app = await openApp(setup, { step, onError: fail });
    (EXPLICIT.includes(setup.orm) ? afterEachWrite : afterEachStatement)(step);
    const change = async (work) => {
      const result = await (way === "single-write" ? work(app) : app.transaction(work));
      if (pendingJobs > 0) await runJobs(app, pendingJobs);
      pendingJobs = 0;
      return result;
    };
    const { id } = await change((verbs) => verbs.create(way, app.values()));
    await change((verbs) => verbs.update(way, id, app.values));
    await change((verbs) => verbs.destroy(way, id));
    await app.close();
  },

  /** Writes until it is killed or gets SIGTERM, and checks each row's file before it changes the row. */
  async writers() {
    const random = seededRandom(seed);
    const app = await openApp(setup, { losesJob: () => random(2) === 0, onError: fail });
    const inspector = await openInspector(setup);
    let isStopped = false;
    process.once("SIGTERM", () => {
      isStopped = true;
    });
    const beforeChange = async (way, id) => {
      say("working");
      for (const fault of await inspector.faultsOfRow(way, id)) fail(fault);
    };
    const options = { ways: setup.ways, goesOn: () => !isStopped, beforeChange };
    await Promise.all(Array.from({ length: writers }, (_, index) => write(app, { ...options, seed: seed + index })));
    await Promise.all([app.close(), inspector.close()]);
  },

  /** Writes and edits a few shared rows through connections that get cut, and tries again, until it is killed. */
  async retries() {
    const random = seededRandom(seed);
    const proxy = await startProxy(process.env.HOLDFAST_POSTGRES_URL);
    console.warn = () => {};
    const app = await openApp(setup, {
      url: proxy.url,
      onError: (error) => error.code === "files_kept" && say("kept"),
    });
    const cut = () => proxy.cut(random(2) ? COMMIT : /(?:insert into|update) "crash/i, { lands: random(3) > 0 });
    await Promise.all(
      Array.from({ length: writers }, (_, index) =>
        writeAndRetry(app, { way: setup.ways[0], seed: seed + index, cut, say }),
      ),
    );
  },

  /** Runs jobs until it is killed or gets SIGTERM. */
  async worker() {
    const app = await openApp(setup, { step: () => say("working"), onError: console.error });
    const worker = app.startWorker({ stallTimeout: 1000 });
    const stopped = once(process, "SIGTERM");
    say("ready");
    await stopped;
    await worker.close();
    await app.close();
  },
};

async function runJobs(app, count) {
  const { subscribe } = await import("@holdfast/core");
  const finished = Promise.withResolvers();
  let left = count;
  const unsubscribe = subscribe(({ name }) => name === "job" && --left === 0 && finished.resolve());
  const worker = app.startWorker({ concurrency: 1 });
  await finished.promise;
  unsubscribe();
  await worker.close();
}

// Both ORMs use this copy of pg, which is pinned to MikroORM's version.
// A read changes nothing, so a kill after it would repeat the kill before it.
function afterEachStatement(step) {
  const { query } = pg.Client.prototype;
  pg.Client.prototype.query = function (sql, ...rest) {
    const verb = /^(insert|update|delete|commit)/i.exec(sql.text ?? sql)?.[0].toLowerCase();
    if (!verb) return query.call(this, sql, ...rest);
    const callback = rest.at(-1);
    if (typeof callback !== "function") return query.call(this, sql, ...rest).finally(() => step(verb));
    return query.call(this, sql, ...rest.slice(0, -1), (...results) => {
      step(verb);
      callback(...results);
    });
  };
}

// These run on three databases, so the steps are taken where all of their statements pass: the last thing before each
// COMMIT, the first thing after it, and each swap.
function afterEachWrite(step) {
  const after = (prototype, method, name) => {
    const original = prototype[method];
    prototype[method] = function (...parameters) {
      const result = original.apply(this, parameters);
      return result ? result.finally(() => step(name)) : step(name);
    };
  };
  after(OpenTransaction.prototype, "beforeCommit", "write");
  after(OpenTransaction.prototype, "committed", "commit");
  after(SqlRows.prototype, "swap", "swap");
}

await roles[role]();
