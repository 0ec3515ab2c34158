// A package depends on no Holdfast package but core, and imports only core's entries. Core's folders form no cycle.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { conclude, type Package, packagesIn, root } from "./workspace.ts";

const CORE = "@holdfast/core";
const ENTRIES = [CORE, `${CORE}/storage`, `${CORE}/adapter`, `${CORE}/decoder`];

function importsOf({ folder }: Package): [file: string, specifier: string][] {
  const files = readdirSync(join(folder, "src"), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".ts") && !name.endsWith(".test.ts"))
    .map((name) => join(folder, "src", name));
  return files.flatMap((file) => {
    const code = readFileSync(file, "utf8").replace(/\/\*\*.*?\*\//gs, "");
    const specifiers = code.matchAll(
      /(?:^(?:import|export|\})[^"\n]*\bfrom |^import |\b(?:import|require)\()"([^"]+)"/gm,
    );
    return [...specifiers].map((match): [string, string] => [file, match[1] as string]);
  });
}

function manifestProblems({ manifest }: Package): string[] {
  const { name, dependencies, optionalDependencies, peerDependencies, devDependencies } = manifest;
  const installed = Object.keys({ ...dependencies, ...optionalDependencies });
  const all = [...installed, ...Object.keys({ ...peerDependencies, ...devDependencies })];
  const problems = all
    .filter((other) => other.startsWith("@holdfast/") && other !== CORE)
    .map((other) => `${name} depends on ${other}.`);
  if (name === CORE)
    return [
      ...problems,
      ...[...installed, ...Object.keys(peerDependencies ?? {})].map((other) => `Core depends on ${other}.`),
    ];
  return installed.includes(CORE) || !peerDependencies?.[CORE]
    ? [...problems, `${name} must have core as a peer.`]
    : problems;
}

function importProblems(item: Package): string[] {
  const declared = Object.keys({ ...item.manifest.dependencies, ...item.manifest.peerDependencies });
  const isAllowed = (file: string, specifier: string): boolean => {
    if (specifier.startsWith(".")) return resolve(dirname(file), specifier).startsWith(join(item.folder, "src") + sep);
    if (specifier.startsWith("@holdfast/")) return ENTRIES.includes(specifier) && item.manifest.name !== CORE;
    return (
      specifier.startsWith("node:") || declared.some((name) => specifier === name || specifier.startsWith(`${name}/`))
    );
  };
  return importsOf(item)
    .filter((entry) => !isAllowed(...entry))
    .map(([file, specifier]) => `${relative(root, file)} may not import "${specifier}".`);
}

function folderCycles(core: Package): string[] {
  const folderOf = (path: string): string => relative(join(core.folder, "src"), path).split(sep)[0] as string;
  let edges = importsOf(core)
    .filter(([, specifier]) => specifier.startsWith("../"))
    .map(([file, specifier]) => [folderOf(file), folderOf(resolve(dirname(file), specifier))] as const);
  // Whatever remains after dropping every edge that starts or ends a path lies on a cycle.
  for (let count = -1; count !== edges.length; ) {
    const previous = edges;
    count = previous.length;
    edges = previous.filter(
      ([from, to]) => previous.some((edge) => edge[0] === to) && previous.some((edge) => edge[1] === from),
    );
  }
  return [...new Set(edges.map(([from, to]) => `Core's ${from}/ imports ${to}/, in a cycle.`))];
}

const packages = packagesIn();
const problems = packages.flatMap((item) => [
  ...manifestProblems(item),
  ...importProblems(item),
  ...(item.manifest.name === CORE ? folderCycles(item) : []),
]);
conclude(problems, `${packages.length} packages keep their boundaries.`);
