// Packs every package, lints the tarballs, and runs the README's example in empty projects outside the checkout:
// from tarballs with npm, and from a git URL with pnpm. Each further argument is another Node to run it on.
import { copyFileSync, existsSync, readdirSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { runDecoderThreads } from "./decoder-threads.ts";
import { PICTURE, samplesIn } from "./samples.ts";
import { npmInstall, tarballOf } from "./tarballs.ts";
import { conclude, type Package, packagesIn, root, run, scratchFolder } from "./workspace.ts";

const nodes = [process.execPath, ...process.argv.slice(2)];
const packages = packagesIn();
const named = (...names: string[]): Package[] => packages.filter(({ folder }) => names.includes(basename(folder)));
const minimal = named("core", "storage-fs", "orm-sequelize");
const restOfExample = named("metadata", "validation", "image").map(tarballOf);
// Version 9 of this driver needs Node 24.
const database = ["sequelize@6", "@appthreat/sqlite3@8"];

function emptyProject(): string {
  const project = scratchFolder();
  writeFileSync(join(project, "package.json"), JSON.stringify({ name: "newcomer", private: true, type: "module" }));
  return project;
}

function runExample(project: string): void {
  const example = samplesIn("README.md").find(({ runs }) => runs);
  if (!example) throw new Error("The README has no example to run.");
  copyFileSync(PICTURE, join(project, "cat.jpg"));
  writeFileSync(join(project, "main.ts"), example.code);
  run(project, "tsc", "main.ts", "--noCheck", "--target", "es2023", "--module", "nodenext");
  for (const node of nodes) {
    const output = run(project, node, "main.js");
    if (!/^\/uploads\/\S+\.jpg \/uploads\/\S+\.jpg$/m.test(output)) throw new Error(`The example printed: ${output}`);
    if (readdirSync(join(project, "uploads/store")).length > 0) throw new Error("The example left its file behind.");
  }
}

for (const item of packages) {
  run(root, "publint", "run", "--strict", tarballOf(item));
  run(root, "attw", tarballOf(item));
}

const project = emptyProject();
npmInstall(project, ...minimal.map(tarballOf), ...database);
const strays = ["@aws-sdk", "sharp", "@mikro-orm"].filter((name) => existsSync(join(project, "node_modules", name)));
npmInstall(project, ...restOfExample);
runExample(project);
// These are what npm picks on Node 20.
npmInstall(project, ...packages.map(tarballOf), "@mikro-orm/core@6", "kysely@0.28");
for (const node of nodes) {
  run(
    project,
    node,
    // Jest cannot require an ES module, and this makes Node the same.
    "--no-experimental-require-module",
    "--input-type=commonjs",
    "--eval",
    packages.map(({ manifest }) => `require("${manifest.name}");`).join(""),
  );
  run(project, node, "node_modules/.bin/holdfast", "--help");
  runDecoderThreads(project, node);
}

const fromGit = emptyProject();
const commit = run(root, "git", "rev-parse", "HEAD").trim();
const urlOf = ({ folder }: Package): string => `git+${pathToFileURL(root)}#${commit}&path:packages/${basename(folder)}`;
const allowBuilds = Object.fromEntries([
  ["@appthreat/sqlite3", false],
  ...minimal.map((item) => [`${item.manifest.name}@${urlOf(item)}`, true]),
]);
writeFileSync(join(fromGit, "pnpm-workspace.yaml"), JSON.stringify({ allowBuilds }));
run(fromGit, "pnpm", "add", ...minimal.map(urlOf), ...restOfExample, ...database);
runExample(fromGit);

const versions = nodes.map((node) => run(root, node, "--version").trim());
conclude(
  strays.map((name) => `Core, storage-fs and orm-sequelize brought ${name} with them.`),
  `${packages.length} tarballs are sound, and the example runs from them and from git on Node ${versions.join(" and ")}.`,
);
