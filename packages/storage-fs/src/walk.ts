import type { Stats } from "node:fs";
import { readdir } from "node:fs/promises";
import { assertValidId, type ListedFile } from "@holdfast/core/storage";
import { hasCode, isMissing, lstat, stat } from "./system-calls.js";

/** Entries that are looked at together, to keep the thread pool busy. */
const BATCH = 64;
/** How many entries below each of them may be fetched ahead. A tree with one file a folder would crawl without it. */
const LOOK_AHEAD = 16;

interface Folder {
  /** Empty for the root, and otherwise ends in a slash. */
  readonly prefix: string;
  readonly names: readonly string[];
}

// Not an object literal. V8 sees a literal's first page of files outlive the collection that a large folder's names
// set off, and puts all later ones straight into the old generation: 150 MiB of garbage for a million files.
class FoundFile implements ListedFile {
  readonly id: string;
  readonly size: number;
  readonly modifiedAt: Date;

  constructor(id: string, stats: Stats) {
    this.id = id;
    this.size = stats.size;
    this.modifiedAt = arrivalOf(stats);
  }
}

/**
 * The files under `root` whose ids start with `prefix`, in batches, from the first that comes after the id `after`.
 * The order is by name within each folder. Between batches it holds names only, and no descriptor.
 */
export async function* walk(root: string, prefix = "", after?: string): AsyncGenerator<ListedFile[], void> {
  const folder = prefix.slice(0, prefix.lastIndexOf("/") + 1);
  if (!staysInside(folder)) return;
  const names = await namesIn(root, folder, prefix.slice(folder.length));
  yield* walkAfter(root, { prefix: folder, names }, after?.slice(folder.length).split("/") ?? []);
}

function staysInside(folder: string): boolean {
  try {
    assertValidId(`${folder}file`);
    return true;
  } catch {
    return false;
  }
}

async function* walkAfter(root: string, folder: Folder, after: string[]): AsyncGenerator<ListedFile[], void> {
  const [last, ...deeper] = after;
  if (last === undefined) return yield* walkFolder(root, folder);
  if (deeper.length > 0 && folder.names.includes(last)) {
    const prefix = `${folder.prefix}${last}/`;
    yield* walkAfter(root, { prefix, names: await namesIn(root, prefix) }, deeper);
  }
  yield* walkFolder(root, { prefix: folder.prefix, names: folder.names.filter((name) => name > last) });
}

async function* walkFolder(root: string, { prefix, names }: Folder): AsyncGenerator<ListedFile[], void> {
  for (let start = 0; start < names.length; start += BATCH) {
    let files: ListedFile[] = [];
    for (const entry of await inspectAll(root, { prefix, names: names.slice(start, start + BATCH) }, LOOK_AHEAD)) {
      if ("id" in entry) {
        files.push(entry);
      } else {
        yield files;
        files = [];
        yield* walkFolder(root, entry);
      }
    }
    yield files;
  }
}

async function inspectAll(
  root: string,
  { prefix, names }: Folder,
  lookAhead: number,
): Promise<(ListedFile | Folder)[]> {
  return (await Promise.all(names.map((name) => inspect(root, prefix + name, lookAhead)))).flat();
}

async function inspect(root: string, id: string, lookAhead: number): Promise<(ListedFile | Folder)[]> {
  const found = await statEntry(`${root}/${id}`);
  if (found?.isFile()) return [new FoundFile(id, found)];
  if (!found?.isDirectory()) return [];
  const folder = { prefix: `${id}/`, names: await namesIn(root, `${id}/`) };
  return folder.names.length > lookAhead ? [folder] : inspectAll(root, folder, lookAhead / folder.names.length);
}

/** A symbolic link counts when it leads to a file. One to a folder could lead in a circle, or to files not ours. */
async function statEntry(path: string): Promise<Stats | null> {
  const entry = await lstat(path).catch(nullIfUnreachable);
  if (!entry?.isSymbolicLink()) return entry;
  const target = await stat(path).catch(nullIfUnreachable);
  return target?.isFile() ? target : null;
}

async function namesIn(root: string, folder: string, stem = ""): Promise<string[]> {
  const names = (await readdir(`${root}/${folder}`).catch(nullIfUnreachable)) ?? [];
  return (stem ? names.filter((name) => name.startsWith(stem)) : names).sort();
}

function nullIfUnreachable(error: unknown): null {
  if (isMissing(error) || hasCode(error, "ELOOP", "ENAMETOOLONG")) return null;
  throw error;
}

/** A hard link keeps the modification time of the original, but it moves the change time, as a rename does. */
export function arrivalOf({ ctime }: Stats): Date {
  return ctime;
}
