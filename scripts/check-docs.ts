// Compiles every TypeScript sample in the docs, runs those marked `ts run`, and follows every relative link.
import { copyFileSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { PICTURE, pages, samplesIn } from "./samples.ts";
import { conclude, root, run, scratchFolder } from "./workspace.ts";

const project = join(root, "tests/docs");
const folder = join(project, "samples");
const samples = pages().flatMap(samplesIn);

rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);
for (const { name, code } of samples) writeFileSync(join(folder, `${name}.ts`), `${code}\nexport {};\n`);
run(project, "tsc");

const running = samples.filter(({ runs }) => runs);
for (const { name } of running) {
  const cwd = scratchFolder();
  copyFileSync(PICTURE, join(cwd, "cat.jpg"));
  run(cwd, process.execPath, join(project, "dist", `${name}.js`));
}

function brokenLinks(page: string): string[] {
  const links = [...readFileSync(join(root, page), "utf8").matchAll(/\]\((?!\w+:|#)([^)#\s]+)/g)].map(
    (match) => match[1] as string,
  );
  return links
    .filter((link) => !existsSync(join(root, dirname(page), link)))
    .map((link) => `${page} links to ${link}, which is missing.`);
}

conclude(pages().flatMap(brokenLinks), `${samples.length} samples compile, and ${running.length} of them ran.`);
