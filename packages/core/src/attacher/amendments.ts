import type { Amendment } from "../change/attachment-state.js";
import { withTempFiles } from "../content/temp-files.js";
import type { Engine } from "../engine/engine.js";
import type { Scope } from "../engine/scope.js";
import { ConfigurationError } from "../errors/holdfast-error.js";
import { type FileData, isFileData } from "../file/file-data.js";
import { mergeEdits } from "../file/merge-edits.js";
import { branchAt, type DerivativePath, deepMerge } from "../file/tree.js";
import { derive, openDerivatives, storeDerivatives } from "../processing/derivatives.js";
import { isPlainObject } from "../source/describe-value.js";

export function addedDerivatives(engine: Engine, base: FileData, sources: unknown, scope: Scope): Promise<Amendment> {
  return withTempFiles(async (temp) => {
    const pending = await openDerivatives(engine, sources, base.metadata.filename as string | null, temp, scope);
    return storing(engine, base, pending, scope);
  });
}

export function regeneratedDerivatives(
  engine: Engine,
  base: FileData,
  onlyMissing: boolean,
  scope: Scope,
): Promise<Amendment> {
  if (!engine.settings.derivatives) {
    throw new ConfigurationError("This uploader has no `derivatives` function, so there is nothing to regenerate.");
  }
  return withTempFiles(async (temp) => {
    const pending = await derive(engine, await engine.stored(base, temp, { signal: scope.signal }), temp, scope);
    return storing(engine, base, onlyMissing ? missingFrom(base.derivatives, pending) : pending, scope);
  });
}

export function removedDerivatives(base: FileData, paths: readonly DerivativePath[]): Amendment {
  return { base, written: [], apply: (current) => withDerivatives(current, omit(current.derivatives, paths)) };
}

export async function refreshedMetadata(
  engine: Engine,
  base: FileData,
  onlyMissing: boolean,
  scope: Scope,
): Promise<Amendment> {
  const { metadata } = await engine.refreshMetadata(base, { signal: scope.signal }, scope);
  const kept = onlyMissing ? Object.entries(base.metadata).filter(([, value]) => value !== null) : [];
  const refreshed = { ...base, metadata: { ...metadata, ...Object.fromEntries(kept) } };
  return { base, written: [], apply: (current) => mergeEdits(base, refreshed, current) };
}

async function storing(engine: Engine, base: FileData, pending: unknown, scope: Scope): Promise<Amendment> {
  const written: FileData[] = [];
  const storage = base.storage === engine.storages.cacheKey(scope) ? engine.storages.storeKey(scope) : base.storage;
  try {
    const added = await storeDerivatives(engine, pending, { storage, written }, scope);
    return {
      base,
      written,
      apply: (current) => withDerivatives(current, deepMerge(current.derivatives, added, isFileData)),
    };
  } catch (error) {
    await engine.discard(written, scope);
    throw error;
  }
}

function withDerivatives({ derivatives: _replaced, ...data }: FileData, derivatives: unknown): FileData {
  return (Object.keys(derivatives ?? {}).length > 0 ? { ...data, derivatives } : data) as FileData;
}

function missingFrom(present: unknown, made: unknown): unknown {
  const missing = Object.entries(made as object).flatMap(([name, branch]) => {
    const existing = branchAt(present, [name]);
    if (existing == null) return [[name, branch]];
    return isPlainObject(branch) && isPlainObject(existing) && !isFileData(existing)
      ? [[name, missingFrom(existing, branch)]]
      : [];
  });
  return Object.fromEntries(missing);
}

function omit(tree: unknown, paths: readonly DerivativePath[]): unknown {
  if (typeof tree !== "object" || tree === null || isFileData(tree)) return tree;
  const kept = Object.entries(tree).flatMap(([name, branch]) => {
    const below = paths.filter((path) => String(path[0]) === name).map((path) => path.slice(1));
    return below.some((path) => path.length === 0) ? [] : [[name, omit(branch, below)] as const];
  });
  return Array.isArray(tree) ? kept.map(([, branch]) => branch) : Object.fromEntries(kept);
}
