import type { IoOptions, Storage, StorageOptions, Uploader } from "@holdfast/core";

/** What a place is used for. One place may have several uses. */
export type Use = "cache" | "store" | "on-demand" | "keeps-files";

const PROBE = "holdfast-probe";

/** The start that all of a storage's addresses share, when it has one. */
export function rootOf(storage: Storage): string | undefined {
  const address = storage.address?.(PROBE);
  return address?.endsWith(PROBE) ? address.slice(0, -PROBE.length) : undefined;
}

/** A folder, a bucket or a prefix, however many storage names and objects lead to it. */
export class Place {
  /** The first of its names. */
  readonly name: string;
  readonly names = new Set<string>();
  readonly uses = new Set<Use>();
  /** Those that can reach it. */
  readonly uploaders = new Set<Uploader>();
  readonly storage: Storage;
  readonly root: string | undefined;
  readonly #storageOptions: StorageOptions | undefined;
  readonly #serial: number;

  constructor(name: string, storage: Storage, storageOptions: StorageOptions | undefined, serial: number) {
    this.name = name;
    this.storage = storage;
    this.root = rootOf(storage);
    this.#storageOptions = storageOptions;
    this.#serial = serial;
  }

  /** Where a cache is a store as well, nobody can tell an expired file from an orphan. */
  get isOnlyCache(): boolean {
    return this.uses.has("cache") && !this.uses.has("store");
  }

  address(id: string): string {
    return this.storage.address?.(id) ?? `\0${this.#serial}/${id}`;
  }

  io(signal: AbortSignal | undefined): IoOptions {
    return { signal, storageOptions: this.#storageOptions };
  }

  holds(address: string): boolean {
    return this.root !== undefined && address.startsWith(this.root);
  }

  liesInside(other: Place): boolean {
    return other !== this && this.root !== undefined && other.holds(this.root);
  }
}
