import { type Attachment, ConfigurationError, type Storage, type Uploader } from "@holdfast/core";
import { Place, rootOf, type Use } from "./place.js";

/** The retention of an attachment with `keepFiles`. */
export const FOR_EVER = Number.POSITIVE_INFINITY;

/** Every place that the attachments' uploaders register or that a row names. */
export class Places {
  readonly #attachments: readonly Attachment[];
  readonly #byIdentity = new Map<string | Storage, Place>();
  readonly #byStorage = new Map<Storage, Place>();

  constructor(attachments: readonly Attachment[]) {
    this.#attachments = attachments;
    for (const { uploader, cacheKey, storeKey, derivativeStorageKey, retention } of attachments) {
      for (const name of Object.keys(uploader.storages)) this.get(uploader, name);
      this.use(uploader, cacheKey, "cache");
      this.use(uploader, uploader.onDemandStorage, "on-demand");
      for (const name of [storeKey, derivativeStorageKey]) {
        this.use(uploader, name, "store");
        if (retention === FOR_EVER) this.use(uploader, name, "keeps-files");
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
    place.uploaders.add(uploader);
    return place;
  }

  use(uploader: Uploader, name: string | null | undefined, use: Use): void {
    if (name != null && hasStorage(uploader, name)) this.get(uploader, name).uses.add(use);
  }

  /** Seconds for which an unnamed file stays in `place`, by the attachments that may have left files there or around it. */
  retention(place: Place): number {
    const around = this.all.filter((other) => other === place || place.liesInside(other));
    const isKept = around.some((other) => other.uses.has("keeps-files") || this.#mayBePickedByKeeper(other));
    if (isKept && !place.isOnlyCache) return FOR_EVER;
    const periods = this.#attachments
      .filter(({ uploader }) =>
        around.some((other) => [...other.names].some((name) => this.#leadsTo(uploader, name, other))),
      )
      .map(({ retention }) => retention);
    return Math.max(0, ...periods.filter((period) => period !== FOR_EVER));
  }

  #leadsTo(uploader: Uploader, name: string, place: Place): boolean {
    return hasStorage(uploader, name) && this.get(uploader, name) === place;
  }

  // A function may pick any storage that its uploader can reach, though no row shows it any more.
  #mayBePickedByKeeper(place: Place): boolean {
    if (place.isOnlyCache) return false;
    return this.#attachments.some(
      ({ uploader, retention, storeKey, derivativeStorageKey }) =>
        retention === FOR_EVER &&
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
