// Turns a package's compiled ES modules into CommonJS, in dist/cjs. It runs in the package's folder, after tsc.
import { cpSync, existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import type { Plugin, RolldownOptions } from "rolldown";

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly type?: string;
  readonly exports?: Readonly<Record<string, unknown>>;
  readonly dependencies?: Readonly<Record<string, string>>;
  readonly peerDependencies?: Readonly<Record<string, string>>;
}

const OUTPUT = "dist/cjs";

const manifestIn = (folder: string): Manifest => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
const own = manifestIn(".");

/** Jest cannot `require` such a dependency, so it goes into the bundle. */
function isEsmOnly(name: string): boolean {
  const { type, exports } = manifestIn(join("node_modules", name));
  return type === "module" && !JSON.stringify(exports ?? "").includes('"require"');
}

const required = [
  ...Object.keys(own.peerDependencies ?? {}),
  ...Object.keys(own.dependencies ?? {}).filter((name) => !isEsmOnly(name)),
];

function noticeOf(folder: string): string {
  const { name, version } = manifestIn(folder);
  const shipped = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  const licence = shipped ? join(folder, shipped) : join("licenses", `${name}.txt`);
  if (!existsSync(licence)) throw new Error(`${name} ships no licence. Copy its text into ${licence}.`);
  return `${name} ${version}\n\n${readFileSync(licence, "utf8").trim()}\n`;
}

const besideTheCode: Plugin = {
  name: "beside-the-code",
  generateBundle(_options, bundle) {
    const ids = Object.values(bundle).flatMap((file) => (file.type === "chunk" ? file.moduleIds : []));
    const folders = new Set(ids.flatMap((id) => /^.*[/\\]node_modules[/\\](?:@[^/\\]+[/\\])?[^/\\]+/.exec(id) ?? []));
    const source = [...folders].map(noticeOf).sort().join("\n\n");
    if (source) this.emitFile({ type: "asset", fileName: "THIRD-PARTY-LICENSES.txt", source });
    // Under this, Node takes the code for CommonJS, and TypeScript the same declarations.
    this.emitFile({ type: "asset", fileName: "package.json", source: '{ "type": "commonjs" }\n' });
  },
  writeBundle() {
    const filter = (path: string): boolean => path.endsWith(".d.ts") || statSync(path).isDirectory();
    for (const name of readdirSync("dist").filter((name) => name !== "cjs")) {
      cpSync(join("dist", name), join(OUTPUT, name), { recursive: true, filter });
    }
  },
};

/** A thread can load an ES module whatever started it, so both builds share the one worker file. */
const sharedWorker: Plugin = {
  name: "shared-worker",
  renderChunk: (code) => code.replaceAll('"../dist/worker.js"', '"../worker.js"'),
};

const entries = Object.keys(own.exports ?? {}).map((path) => (path === "." ? "index" : path.slice(2)));

export default {
  input: entries.map((name) => `dist/${name}.js`).filter((path) => existsSync(path)),
  platform: "node",
  external: (id) => required.some((name) => id === name || id.startsWith(`${name}/`)),
  plugins: [besideTheCode, sharedWorker],
  output: {
    dir: OUTPUT,
    format: "cjs",
    cleanDir: true,
    exports: "named",
    strict: true,
    chunkFileNames: "[name]-[hash].js",
  },
} satisfies RolldownOptions;
