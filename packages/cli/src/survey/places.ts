import { type Attachment, ConfigurationError, type Storage, type Uploader } from "@holdfast/core";
import { Place, rootOf, type Use } from "./place.js";

/** Every place that the attachments' uploaders register or that a row names. */
export class Places {
  readonly #attachments: readonly Attachment[];
  readonly #byIdentity = new Map<string | Storage, Place>();
  readonly #byStorage = new Map<Storage, Place>();

  constructor(attachments: readonly Attachment[]) {
    this.#attachments = attachments;
    for (const { uploader, cacheKey, storeKey, derivativeStorageKey, keepsFiles } of attachments) {
      for (const name of Object.keys(uploader.storages)) this.get(uploader, name);
      this.use(uploader, cacheKey, "cache");
      this.use(uploader, uploader.onDemandStorage, "on-demand");
      for (const name of [storeKey, derivativeStorageKey]) {
        this.use(uploader, name, "store");
        if (keepsFiles) this.use(uploader, name, "keeps-files");
      }
    }
  }

  get all(): Place[] {
    return [...this.#byIdentity.values()];
  }

  /** Throws when the uploader has no such storage. */
  get(uploader: Uploader, name: string): Place {
    const storage = uploader.storage(name);
    let place = this.#byStorage.get(storage);
    if (!place) {
      const identity = rootOf(storage) ?? storage;
      place =
        this.#byIdentity.get(identity) ?? new Place(name, storage, uploader.storageOptions(name), this.#byStorage.size);
      this.#byIdentity.set(identity, place);
      this.#byStorage.set(storage, place);
    }
    place.names.add(name);
    return place;
  }

  use(uploader: Uploader, name: string | null | undefined, use: Use): void {
    if (name != null && hasStorage(uploader, name)) this.get(uploader, name).uses.add(use);
  }

  /** Whether an attachment with `keepFiles` may have left files in `place`, or in a folder that holds it. */
  keepsFiles(place: Place): boolean {
    if (place.isOnlyCache) return false;
    const around = this.all.filter((other) => other === place || place.liesInside(other));
    return around.some((other) => other.uses.has("keeps-files") || this.#mayBePickedByKeeper(other));
  }

  // A function may pick any storage that its uploader can reach, though no row shows it any more.
  #mayBePickedByKeeper(place: Place): boolean {
    if (place.isOnlyCache) return false;
    return this.#attachments.some(
      ({ uploader, keepsFiles, storeKey, derivativeStorageKey }) =>
        keepsFiles &&
        (storeKey === null || derivativeStorageKey === null) &&
        [...place.names].some((name) => hasStorage(uploader, name)),
    );
  }
}

export function hasStorage(uploader: Uploader, name: string): boolean {
  try {
    uploader.storage(name);
    return true;
  } catch (error) {
    if (error instanceof ConfigurationError) return false;
    throw error;
  }
}
