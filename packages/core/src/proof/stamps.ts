import type { ColumnState } from "../change/column-state.js";
import { mapConcurrently } from "../collections/map-concurrently.js";
import { UNIQUE, writtenVersions } from "../engine/written-versions.js";
import type { FileData } from "../file/file-data.js";

/**
 * A file that may have to be deleted. A `location` can give its id to a new file once it is gone, so a deletion that
 * comes twice or late must be able to tell the two apart.
 */
export interface Stamped extends FileData {
  readonly [VERSION]?: string | undefined;
}

/** A symbol, so that it cannot clash with a key that the file was stored with. */
export const VERSION: unique symbol = Symbol.for("holdfast.version");

const CONCURRENT_STATS = 8;
const RANDOM_ID = /[\da-f]{32}/;

/** Leaves out a file whose version is needed and cannot be had. */
export async function stamp(state: ColumnState, files: readonly FileData[]): Promise<Stamped[]> {
  const stamped = await mapConcurrently(files, CONCURRENT_STATS, async (file): Promise<Stamped[]> => {
    const known = writtenVersions.get(file);
    if (!state.engine.settings.location || known === UNIQUE || isRandom(file)) return [file];
    const version = known ?? (await versionOf(state, file).catch((error) => state.engine.report(error, state.scope())));
    return version === undefined ? [] : [{ ...file, [VERSION]: version }];
  });
  return stamped.flat();
}

// Hex that came from the file's own name, as a digest does, can come again.
function isRandom({ id, metadata }: FileData): boolean {
  const name = id.slice(id.lastIndexOf("/") + 1);
  return RANDOM_ID.test(name) && !RANDOM_ID.test(String(metadata?.filename));
}

/** Leaves out the files that have gone since they were stamped, or whose id another file has taken. Drops the stamps. */
export async function unchanged(state: ColumnState, files: readonly Stamped[]): Promise<FileData[]> {
  const same = await mapConcurrently(files, CONCURRENT_STATS, async ({ [VERSION]: version, ...file }) =>
    version === undefined || version === (await versionOf(state, file)) ? [file] : [],
  );
  return same.flat();
}

/** Undefined when the file is missing. */
export async function versionOf({ engine }: ColumnState, file: FileData): Promise<string | undefined> {
  const stat = await engine.file(file).stat();
  return stat ? (stat.version ?? `${stat.size}-${stat.modifiedAt.getTime()}`) : undefined;
}
