import { constants, fstatSync } from "node:fs";
import { chmod, chown, copyFile } from "node:fs/promises";
import {
  chunksOf,
  FileExistsError,
  HoldfastError,
  InvalidIdError,
  type PutBody,
  type PutOptions,
  SizeMismatchError,
} from "@holdfast/core/storage";
import { type FolderOptions, Folders, syncPath } from "./folders.js";
import { blameLongPath, pathOf, temporaryPathBeside } from "./paths.js";
import {
  cannotLink,
  close,
  fchmod,
  fsync,
  hasCode,
  isMissing,
  link,
  lstat,
  nullIfMissing,
  open,
  rename,
  stat,
  unlink,
} from "./system-calls.js";
import { mayRepeatVersion, stamp } from "./versions.js";
import { writeAll, writeChunks } from "./write-chunks.js";

export interface WriterOptions extends FolderOptions {
  readonly permissions: number;
}

/** Every change to a storage's directory. A file only ever appears under its id complete, and never changes there. */
export class FileWriter {
  readonly #options: WriterOptions;
  readonly #folders: Folders;
  /** Whether the umask clears some of `permissions`. Learnt from the first file, to spare the rest a chmod. */
  #masked: boolean | undefined;

  constructor(options: WriterOptions) {
    this.#options = options;
    this.#folders = new Folders(options);
  }

  write(id: string, body: PutBody, options: PutOptions): Promise<void> {
    return this.#throughTemporary(id, options, async (temporary) => {
      const descriptor = await this.#folders.creating(temporary, () =>
        open(temporary, "wx", this.#options.permissions),
      );
      try {
        await this.#fill(descriptor, body, options);
      } finally {
        await close(descriptor);
      }
      if (mayRepeatVersion()) await stamp(temporary);
    });
  }

  copy(id: string, source: string, options: PutOptions): Promise<void> {
    return this.#throughTemporary(id, options, async (temporary) => {
      const flags = constants.COPYFILE_EXCL | constants.COPYFILE_FICLONE;
      await this.#createFrom(source, temporary, () => copyFile(source, temporary, flags));
      // copyFile carries over the source's mode and, from Node 22 on, its owner and times.
      const [{ size, mode, uid }] = await Promise.all([stat(temporary), stamp(temporary)]);
      assertSize(size, options);
      if (uid !== 0 && process.geteuid?.() === 0) await chown(temporary, 0, -1).catch(ignoreRefusal);
      if ((mode & 0o7777) !== this.#options.permissions) await chmod(temporary, this.#options.permissions);
      if (this.#options.fsync) await syncPath(temporary);
    });
  }

  /** Resolves to false, having done nothing, where only a copy will do. */
  async link(id: string, source: string, options: PutOptions): Promise<boolean> {
    const path = pathOf(this.#options.root, id);
    const found = await lstat(source);
    if (!found.isFile() || (found.mode & 0o7777) !== this.#options.permissions) return false;
    assertSize(found.size, options);
    if (this.#options.fsync) await syncPath(source);
    options.signal?.throwIfAborted();
    try {
      await this.#createFrom(source, path, () => link(source, path));
    } catch (error) {
      await this.#folders.pruneAbove(path);
      if (hasCode(error, "EEXIST") && options.ifAbsent) throw new FileExistsError(id, { cause: error });
      if (hasCode(error, "EEXIST", "ENOTDIR", "ENAMETOOLONG") || cannotLink(error)) return false;
      throw error;
    }
    if (this.#options.fsync) await this.#folders.syncAbove(path);
    return true;
  }

  async remove(path: string): Promise<void> {
    try {
      await unlink(path);
    } catch (error) {
      // Systems disagree on the code for unlinking a folder.
      if (!isMissing(error) && (await lstat(path).catch(nullIfMissing))?.isDirectory() === false) throw error;
    }
    await this.#folders.pruneAbove(path);
  }

  async #throughTemporary(id: string, options: PutOptions, fill: (temporary: string) => Promise<void>): Promise<void> {
    const path = pathOf(this.#options.root, id);
    const temporary = temporaryPathBeside(path);
    options.signal?.throwIfAborted();
    try {
      await fill(temporary);
      options.signal?.throwIfAborted();
      await (options.ifAbsent ? renameIfAbsent(temporary, path, id) : rename(temporary, path));
    } catch (error) {
      // The first error is the one to report. A temporary file that stays is found by `listUnfinished`.
      await unlink(temporary).catch(() => {});
      await this.#folders.pruneAbove(path);
      throw await this.#explain(id, path, error);
    }
    if (this.#options.fsync) await this.#folders.syncAbove(path);
  }

  async #fill(descriptor: number, body: PutBody, options: PutOptions): Promise<void> {
    const { permissions } = this.#options;
    this.#masked ??= (fstatSync(descriptor).mode & 0o777) !== permissions;
    if (this.#masked) await fchmod(descriptor, permissions);
    if (body instanceof Uint8Array) {
      assertSize(body.byteLength, options);
      await writeAll(descriptor, [body]);
    } else {
      await writeChunks(descriptor, chunksOf(body, options));
    }
    if (this.#options.fsync) await fsync(descriptor);
  }

  /** ENOENT may be about either path, and making folders only mends one of them. */
  async #createFrom(source: string, path: string, create: () => Promise<void>): Promise<void> {
    const failure = await this.#folders.creating(path, () =>
      create().catch(async (error: unknown) => {
        if (!isMissing(error) || (await stat(source).catch(nullIfMissing))) throw error;
        return { error };
      }),
    );
    if (failure) throw failure.error;
  }

  async #explain(id: string, path: string, cause: unknown): Promise<unknown> {
    if (cause instanceof HoldfastError || !hasCode(cause, "ENOTDIR", "EISDIR", "ENOTEMPTY", "EPERM")) {
      return blameLongPath(id, cause);
    }
    const found = await stat(path).catch((error: unknown) => (hasCode(error, "ENOTDIR") ? "under a file" : null));
    if (found !== "under a file") {
      return found?.isDirectory() ? new InvalidIdError(id, "a folder of other files has that name", { cause }) : cause;
    }
    const root = await stat(this.#options.root).catch(() => null);
    return root?.isDirectory() ? new InvalidIdError(id, "one of its folders is a file", { cause }) : cause;
  }
}

/** Unlike `rename`, `link` fails when its target exists, and does so atomically. */
async function renameIfAbsent(temporary: string, path: string, id: string): Promise<void> {
  try {
    await link(temporary, path);
  } catch (error) {
    if (cannotLink(error)) return claimAndRename(temporary, path, id);
    throw blameTakenId(id, error);
  }
  await unlink(temporary).catch(() => {});
}

/** For file systems with no hard links. Exactly one put still wins, but its file is empty for a moment. */
async function claimAndRename(temporary: string, path: string, id: string): Promise<void> {
  const claim = await open(path, "wx").catch((error: unknown) => Promise.reject(blameTakenId(id, error)));
  try {
    await close(claim);
    await rename(temporary, path);
  } catch (error) {
    await unlink(path).catch(() => {});
    throw error;
  }
}

function blameTakenId(id: string, cause: unknown): unknown {
  return hasCode(cause, "EEXIST") ? new FileExistsError(id, { cause }) : cause;
}

function assertSize(actual: number, { size = actual }: PutOptions): void {
  if (size !== actual) throw new SizeMismatchError(size, actual);
}

/** A network file system may give root's files to another user, and refuse to give them back. */
function ignoreRefusal(error: unknown): void {
  if (!hasCode(error, "EPERM")) throw error;
}
