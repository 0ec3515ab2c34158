import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { type AttachedModel, ConfigurationError } from "@holdfast/core";

/** The default export of `holdfast.config.js`, or what a function exported there resolves to. */
export interface HoldfastConfig {
  /** Every model that has an attachment. `sweep` takes the files of any other for orphans. */
  readonly models: readonly AttachedModel[];
  /** Runs when the command is done, to close the database and the queue. */
  close?(): unknown;
}

const NAMES = ["js", "mjs", "cjs", "ts"].map((extension) => `holdfast.config.${extension}`);

export async function loadConfig(given: string | undefined): Promise<HoldfastConfig> {
  const path = (given === undefined ? NAMES : [given]).map((name) => resolve(name)).find(existsSync);
  if (path === undefined) {
    const wanted = given ?? "holdfast.config.js (or .mjs, .cjs or .ts)";
    throw new ConfigurationError(`There is no ${wanted} in ${process.cwd()}. Create it, or name one with --config.`);
  }
  // CommonJS that was compiled from a module has its default export one level down.
  const exported = defaultOf(defaultOf(await importFile(path)));
  const config = (typeof exported === "function" ? await exported() : await exported) as HoldfastConfig | undefined;
  if (!Array.isArray(config?.models)) {
    throw new ConfigurationError(
      `${path} must export { models: attachedModels(orm) } as its default, or a function that resolves to that.`,
    );
  }
  return config;
}

// Node 20 runs no TypeScript, and no Node runs decorators or imports without an extension.
async function importFile(path: string): Promise<unknown> {
  if (/\.[cm]?ts$/.test(path)) {
    for (const loader of await Promise.all([import("tsx/esm/api"), import("tsx/cjs/api")])) loader.register();
  }
  return import(pathToFileURL(path).href);
}

function defaultOf(module: unknown): unknown {
  return (module as { default?: unknown } | undefined)?.default ?? module;
}
