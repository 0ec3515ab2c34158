// Compiles every TypeScript sample in the docs, runs those marked `ts run`, compares quotes with their files, and
// follows every relative link.
import { copyFileSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { PICTURE, pages, quotesIn, type Sample, samplesIn } from "./samples.ts";
import { conclude, root, run, scratchFolder } from "./workspace.ts";

const project = join(root, "tests/docs");
const samples = pages().flatMap(samplesIn);

function compile(): void {
  for (const made of ["samples", "dist"]) rmSync(join(project, made), { recursive: true, force: true });
  // Generating a client needs no engine, and these keep Prisma from fetching one.
  Object.assign(process.env, { CHECKPOINT_DISABLE: "1", PRISMA_SCHEMA_ENGINE_BINARY: process.execPath });
  for (const { folder, file, code } of samples) {
    const cwd = join(project, "samples", folder);
    mkdirSync(cwd, { recursive: true });
    writeFileSync(join(cwd, file), file.endsWith(".ts") ? `${code}\nexport {};\n` : code);
    if (file === "schema.prisma") run(cwd, join(project, "node_modules/.bin/prisma"), "generate");
  }
  run(project, "tsc");
}

const compiled = ({ folder, file }: Sample): string => join(project, "dist", folder, file.replace(/ts$/, "js"));

/** Runs a folder's programs in their order, on one database. A guide's config then has to find all their files. */
function runFolder(all: readonly Sample[]): string[] {
  const cwd = scratchFolder();
  copyFileSync(PICTURE, join(cwd, "cat.jpg"));
  const problems = all.filter(({ runs }) => runs).flatMap((sample) => wrongOutput(sample, cwd));
  const config = all.find(({ file }) => file === "holdfast.config.ts");
  if (!config || !all.some(({ runs }) => runs)) return problems;
  const report = run(cwd, join(project, "node_modules/.bin/holdfast"), "check", "--json", "--config", compiled(config));
  const { usage }: { usage: { files: number }[] } = JSON.parse(report);
  return usage.some(({ files }) => files > 0) ? problems : [...problems, `${config.folder}'s config finds no file.`];
}

/** A comment that starts with an arrow is a line that the sample prints. An ellipsis in it stands for any text. */
function wrongOutput(sample: Sample, cwd: string): string[] {
  const output = run(cwd, process.execPath, compiled(sample)).trim();
  const promised = [...sample.code.matchAll(/\/\/ → (.*)/g)].map((match) => match[1]).join("\n");
  const pattern = promised.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&").replaceAll("…", ".+");
  if (new RegExp(`^${pattern}$`).test(output)) return [];
  return [`${sample.folder}/${sample.file} promises:\n${promised}\nbut prints:\n${output}`];
}

function staleQuotes(page: string): string[] {
  return quotesIn(page)
    .filter(({ file, code }) => !readFileSync(join(root, file), "utf8").includes(code))
    .map(({ file }) => `${page} quotes what ${file} does not say.`);
}

function anchorsOf(path: string): string[] {
  return [...readFileSync(path, "utf8").matchAll(/^#+ (.*)/gm)].map(([, title = ""]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

function brokenLinks(page: string): string[] {
  const isSound = ([, target, anchor]: RegExpExecArray): boolean => {
    const path = target ? join(root, dirname(page), target) : join(root, page);
    return existsSync(path) && (!anchor || anchorsOf(path).includes(anchor));
  };
  const links = [...readFileSync(join(root, page), "utf8").matchAll(/\]\((?!\w+:)([^)#\s]*)#?([^)\s]*)\)/g)];
  return links.filter((link) => !isSound(link)).map(([link]) => `${page} has a broken link: ${link.slice(1)}`);
}

compile();
const folders = [...new Set(samples.map(({ folder }) => folder))];
conclude(
  [
    ...folders.flatMap((name) => runFolder(samples.filter(({ folder }) => folder === name))),
    ...pages().flatMap(staleQuotes),
    ...pages().flatMap(brokenLinks),
  ],
  `${samples.length} samples compile, and ${samples.filter(({ runs }) => runs).length} of them ran.`,
);
