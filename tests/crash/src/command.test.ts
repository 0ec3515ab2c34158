import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdir, mkdtemp, readdir, rm, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, it, onTestFinished } from "vitest";

const BIN = fileURLToPath(new URL("../node_modules/@holdfast/cli/bin/holdfast.js", import.meta.url));
const APP = fileURLToPath(new URL("../support/sample-app.js", import.meta.url));
const CONFIG = `export { open as default } from ${JSON.stringify(APP)};`;

/** A folder with these files, and the built command run in it. */
async function project(files = { "holdfast.config.mjs": CONFIG }) {
  const cwd = await mkdtemp(join(tmpdir(), "holdfast-command-"));
  onTestFinished(() => rm(cwd, { recursive: true, force: true }));
  for (const [name, text] of Object.entries(files)) await writeFile(join(cwd, name), text);
  const holdfast = (...words) =>
    new Promise((resolve) => {
      execFile(process.execPath, [BIN, ...words], { cwd }, (error, stdout, stderr) =>
        resolve({ code: error?.code ?? 0, stdout, stderr }),
      );
    });
  return { cwd, holdfast };
}

it("checks, sweeps, regenerates and moves, with exit codes to match", async () => {
  const { cwd, holdfast } = await project();
  const clean = await holdfast("check", "--checksums");
  expect([clean.code, clean.stdout]).toEqual([
    0,
    "Space used\n  Photo.image: 2 files, 10 bytes\n\n2 files had no checksum to compare.\nChecked 1 row: all is well.\n",
  ]);
  expect(clean.stderr).toMatch(/^closed\n$/);

  await writeFile(join(cwd, "store", "\u001b[31mstray"), "abc");
  const untidy = await holdfast("check", "--grace", "0");
  expect([untidy.code, untidy.stdout]).toEqual([1, expect.stringContaining('store "\\u001b[31mstray", 3 bytes')]);
  expect(await holdfast("sweep", "--grace", "0", "--apply")).toMatchObject({
    code: 1,
    stdout: expect.stringContaining("Refusing to delete. No row names 1 of the 3 files"),
  });
  expect((await holdfast("sweep", "--grace=0", "--apply", "--force", "--storage=store")).stdout).toContain(
    "Deleted 1 file (3 bytes)",
  );

  expect((await holdfast("regenerate", "derivatives", "--only", "Photo.image")).stdout).toContain("1 updated");
  expect((await holdfast("regenerate", "derivatives", "--only-missing")).stdout).toContain("1 unchanged");
  const moved = await holdfast("move", "--from", "store", "--to", "archive", "--json");
  expect([moved.code, JSON.parse(moved.stdout).updated]).toEqual([0, 1]);
  expect([await readdir(join(cwd, "store")), (await readdir(join(cwd, "archive"))).length]).toEqual([[], 2]);

  await rm(join(cwd, "archive"), { recursive: true });
  expect((await holdfast("check", "--limit", "1")).stdout).toMatch(
    /^Missing files: 2\n {2}Photo\.image \(id 1\): archive "\w+\.txt"\n {2}and 1 more/,
  );
});

it("prints a long report whole and alone, and exits though the app logs and holds a timer", async () => {
  const noisy = `${CONFIG} console.log("Executing"); setInterval(() => {}, 1000);`;
  const { cwd, holdfast } = await project({ "holdfast.config.mjs": noisy });
  await mkdir(join(cwd, "cache"));
  for (let index = 0; index < 2000; index++) await writeFile(join(cwd, "cache", `${index}`.padStart(200, "x")), "");
  const { stdout, stderr } = await holdfast("sweep", "--json", "--limit", "5000", "--grace", "0");
  expect([JSON.parse(stdout).findings.length, stderr]).toEqual([2000, "Executing\nclosed\n"]);
});

it.each([
  ["holdfast.config.cjs", `exports.default = () => import(${JSON.stringify(APP)}).then(({ open }) => open());`, []],
  [
    "holdfast.config.ts",
    `import { open } from ${JSON.stringify(APP)}; enum Unused { A } export default (await open()) as object;`,
    [],
  ],
  ["other.mjs", CONFIG, ["--config", "other.mjs"]],
])("loads %s", async (name, text, flags) => {
  const { holdfast } = await project({ [name]: text, "package.json": '{ "type": "module" }' });
  expect(await holdfast("check", ...flags)).toMatchObject({ code: 0, stderr: "closed\n" });
});

it("loads a CommonJS project's decorated entities, through its path aliases", async () => {
  const compilerOptions = { experimentalDecorators: true, paths: { "@/*": ["./*"] } };
  const { holdfast } = await project({
    "tsconfig.json": JSON.stringify({ compilerOptions }),
    "photo.ts": `const log = (_: object, name: string) => console.log(name);
      export class Photo { @log id!: number; @log declare image: object; }`,
    "holdfast.config.ts": `import "@/photo";
      export default () => import(${JSON.stringify(APP)}).then(({ open }) => open());`,
  });
  expect(await holdfast("check")).toMatchObject({ code: 0, stderr: "id\nimage\nclosed\n" });
});

it("stops at SIGINT, and closes the app", async () => {
  const { cwd } = await project();
  const child = spawn(process.execPath, [BIN, "move", "--to", "slow"], { cwd });
  await once(child.stderr, "data");
  const rest = child.stderr.toArray();
  child.kill("SIGINT");
  expect([(await once(child, "close"))[0], (await rest).join("")]).toEqual([
    130,
    "holdfast: Stopped by SIGINT. Run the command again to finish.\nclosed\n",
  ]);
});

describe("without an app", () => {
  it("gives help and its version", async () => {
    const { holdfast } = await project({});
    const { version } = createRequire(import.meta.url)("@holdfast/cli/package.json");
    expect(await holdfast("--version")).toMatchObject({ code: 0, stdout: `${version}\n` });
    expect(await holdfast("sweep", "--help")).toMatchObject({ code: 0, stdout: expect.stringContaining("--apply") });
  });

  it.each([
    [[], {}, /Usage: holdfast/],
    [["sweep", "--aply"], {}, /Did you mean --apply/],
    [["sweep", "--grace", "24"], {}, /a number and a unit/],
    [["check"], {}, /There is no holdfast\.config\.js/],
    [["check"], { "holdfast.config.js": "module.exports = {};" }, /must export \{ models/],
    [["check"], { "holdfast.config.mjs": "export default { models: [] };" }, /no `models`/],
  ])("exits with 2 for %j and %j", async (words, files, message) => {
    const { holdfast } = await project(files);
    expect(await holdfast(...words)).toEqual({ code: 2, stdout: "", stderr: expect.stringMatching(message) });
  });

  it("gives a failure as JSON too", async () => {
    const { holdfast } = await project({ "holdfast.config.mjs": 'throw new Error("no database");' });
    const { code, stdout } = await holdfast("check", "--json");
    expect([code, JSON.parse(stdout).error]).toEqual([2, { code: "unexpected_error", message: "no database" }]);
  });
});
