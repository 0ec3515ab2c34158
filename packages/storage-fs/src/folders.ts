import { chmod, mkdir, rmdir } from "node:fs/promises";
import { dirname } from "node:path";
import { close, fsync, hasCode, isMissing, open, stat } from "./system-calls.js";

/** Each retry needs a concurrent delete to remove the folder again, so only a broken path runs out of them. */
const MAX_ATTEMPTS = 100;

export interface FolderOptions {
  readonly root: string;
  readonly directoryPermissions: number;
  readonly fsync: boolean;
}

/** Makes, syncs and removes the folders that hold a storage's files. */
export class Folders {
  readonly #options: FolderOptions;

  constructor(options: FolderOptions) {
    this.#options = options;
  }

  /** Runs `create`, which makes an entry at `path`. Folders are made only once it turns out that they are missing. */
  async creating<T>(path: string, create: () => Promise<T>): Promise<T> {
    for (let attempt = 1; ; attempt++) {
      try {
        if (attempt > 1) await this.#make(dirname(path));
        return await create();
      } catch (error) {
        if (!hasCode(error, "ENOENT") || attempt === MAX_ATTEMPTS) throw error;
      }
    }
  }

  /** Syncs every folder up to the root, since a concurrent put may have made one and not have synced it yet. */
  async syncAbove(path: string): Promise<void> {
    await Promise.all([...this.#above(path), this.#options.root].map(syncFolder));
  }

  /** `rmdir` only ever removes an empty folder, and a put that loses its folder makes it again. */
  async pruneAbove(path: string): Promise<void> {
    for (const folder of this.#above(path)) {
      try {
        await rmdir(folder);
      } catch (error) {
        if (!hasCode(error, "ENOENT", "ENAMETOOLONG")) return;
      }
    }
  }

  *#above(path: string): Generator<string, void> {
    for (let folder = dirname(path); folder.length > this.#options.root.length; folder = dirname(folder)) yield folder;
  }

  async #make(folder: string): Promise<void> {
    const { root, directoryPermissions, fsync } = this.#options;
    try {
      await mkdir(folder, directoryPermissions).catch(async (error) => {
        if (!hasCode(error, "ENOENT") || dirname(folder) === folder) throw error;
        await this.#make(dirname(folder));
        await mkdir(folder, directoryPermissions);
      });
    } catch (error) {
      if (hasCode(error, "EEXIST")) return;
      throw error;
    }
    // The umask may have cleared bits. An inherited set-group-id bit stays.
    const { mode } = await stat(folder);
    if ((mode & directoryPermissions) !== directoryPermissions) {
      await chmod(folder, (mode & 0o7000) | directoryPermissions);
    }
    if (fsync && folder.length <= root.length) await syncFolder(dirname(folder));
  }
}

async function syncFolder(folder: string): Promise<void> {
  try {
    await syncPath(folder, "r");
  } catch (error) {
    // Windows and some network file systems cannot sync a folder.
    if (!isMissing(error) && !hasCode(error, "EISDIR", "EPERM", "EINVAL", "ENOTSUP")) throw error;
  }
}

/** Windows only syncs a file that is open for writing. Elsewhere reading is enough, whatever the file's mode. */
export async function syncPath(path: string, flags = process.platform === "win32" ? "r+" : "r"): Promise<void> {
  const descriptor = await open(path, flags);
  try {
    await fsync(descriptor);
  } finally {
    await close(descriptor);
  }
}
