import { Readable } from "node:stream";
import { mapConcurrently } from "../collections/map-concurrently.js";
import { contentView } from "../content/content-view.js";
import type { TempFiles } from "../content/temp-files.js";
import type { Engine } from "../engine/engine.js";
import type { Incoming } from "../engine/incoming.js";
import type { Scope } from "../engine/scope.js";
import { choose } from "../engine/storages.js";
import { ConfigurationError } from "../errors/holdfast-error.js";
import { instrument } from "../events/instrument.js";
import type { FileData } from "../file/file-data.js";
import { type DerivativePath, leavesOf, mapTree } from "../file/tree.js";
import { describeValue, isPlainObject } from "../source/describe-value.js";
import { openOutput } from "./open-output.js";
import { workScope } from "./work-scope.js";

/** A derivative that is made, and waits to be stored. */
export class PendingDerivative {
  readonly file: Incoming;
  readonly storage: string | undefined;

  constructor(file: Incoming, storage?: string) {
    this.file = file;
    this.storage = storage;
  }
}

export const isPending = (value: unknown): value is PendingDerivative => value instanceof PendingDerivative;
const isOutput = (value: unknown): value is object => value != null && !Array.isArray(value) && !isBranch(value);
const isBranch = (value: unknown): boolean => isPlainObject(value) && typeof value.originalname !== "string";

/** Runs the uploader's `derivatives` function, and gives a tree of pending derivatives. */
export function derive(engine: Engine, original: Incoming, temp: TempFiles, scope: Scope): Promise<unknown> {
  return instrument("derivatives", { name: scope.name, filename: original.metadata.filename }, async () => {
    const sources = await engine.settings.derivatives?.(
      contentView(original.content, original.metadata),
      workScope(engine, temp, scope),
    );
    return openDerivatives(engine, sources ?? {}, original.metadata.filename, temp, scope);
  });
}

export async function openDerivatives(
  engine: Engine,
  sources: unknown,
  originalName: string | null,
  temp: TempFiles,
  scope: Scope,
): Promise<unknown> {
  if (!isPlainObject(sources)) {
    throw new ConfigurationError(`Derivatives must be an object of files by name, not ${describeValue(sources)}.`);
  }
  // A stream may fail while it waits its turn, or never get one.
  for (const [output] of leavesOf(sources, isOutput)) {
    if (!(output instanceof Readable)) continue;
    output.on("error", () => {});
    temp.onDispose(() => void output.destroy());
  }
  return mapLeaves(withoutEmpty(sources), isOutput, engine, async (output, derivative) => {
    const file = await openOutput(output, originalName, temp, scope.signal);
    return new PendingDerivative({ ...file, metadata: await engine.extract(file, { ...scope, derivative }) });
  });
}

export interface Destination {
  /** The original's storage. */
  readonly storage: string;
  /** Each file joins this as it lands, so that a failure can remove it. */
  readonly written: FileData[];
}

/** Stores a tree of pending derivatives. */
export function storeDerivatives(engine: Engine, pending: unknown, to: Destination, scope: Scope): Promise<unknown> {
  return runWrites(engine, derivativeWrites(engine, pending, to, scope));
}

/** The same tree, with a function that stores it in each derivative's place. */
export function derivativeWrites(engine: Engine, pending: unknown, to: Destination, scope: Scope): unknown {
  return mapTree(pending, isPending, ({ file, storage }, derivative) => async () => {
    const own = { ...scope, derivative };
    const options = { storage: storage ?? choose(engine.settings.derivativeStorage ?? to.storage, own) };
    const data = await engine.writer.write({ payload: file.content.payload, metadata: file.metadata }, options, own);
    to.written.push(data);
    return data;
  });
}

export function runWrites(engine: Engine, writes: unknown): Promise<unknown> {
  const isWrite = (value: unknown): value is () => Promise<FileData> => typeof value === "function";
  return mapLeaves(writes, isWrite, engine, (write) => write());
}

export async function mapLeaves<T>(
  tree: unknown,
  isLeaf: (value: unknown) => value is T,
  engine: Engine,
  work: (leaf: T, path: DerivativePath) => Promise<unknown>,
): Promise<unknown> {
  const results = await mapConcurrently(leavesOf(tree, isLeaf), engine.settings.concurrency, (entry) => work(...entry));
  let next = 0;
  return mapTree(tree, isLeaf, () => results[next++]);
}

function withoutEmpty(tree: unknown): unknown {
  if (Array.isArray(tree)) return tree.filter((branch) => branch != null).map(withoutEmpty);
  if (!isBranch(tree)) return tree;
  const entries = Object.entries(tree as object).filter(([, branch]) => branch != null);
  return Object.fromEntries(entries.map(([name, branch]) => [name, withoutEmpty(branch)]));
}
