import { ConfigurationError } from "../errors/holdfast-error.js";
import type { Storage, StorageOptions } from "../storage/storage.js";
import type { Settings, StorageChoice } from "./options.js";
import type { Scope } from "./scope.js";

/** An uploader's storages by name, with their default options. */
export class Storages {
  readonly #settings: Settings;
  readonly #known: Map<string, Storage>;

  constructor(settings: Settings) {
    this.#settings = settings;
    this.#known = new Map(Object.entries(settings.storages));
  }

  get(name: string): Storage {
    const storage = this.#lookUp(name);
    if (storage) return storage;
    const names = Object.keys(this.#settings.storages).map((known) => `"${known}"`);
    throw new ConfigurationError(
      `Storage ${JSON.stringify(name)} is not registered on this uploader (it has ${names.join(", ") || "none"}). ` +
        "Add it to `storages`.",
    );
  }

  has(name: string): boolean {
    return this.#lookUp(name) !== undefined;
  }

  cacheKey(scope: Scope): string {
    return choose(this.#settings.cache ?? "cache", scope);
  }

  storeKey(scope: Scope): string {
    return choose(this.#settings.store ?? "store", scope);
  }

  options(name: string, given?: StorageOptions): StorageOptions | undefined {
    return withDefaults(this.#settings.storageOptions?.[name], given);
  }

  urlOptions(name: string, given?: StorageOptions): StorageOptions | undefined {
    return withDefaults(this.#settings.urlOptions?.[name], given);
  }

  #lookUp(name: string): Storage | undefined {
    const known = this.#known.get(name);
    const found = known ? undefined : this.#settings.findStorage?.(name);
    if (found) this.#known.set(name, found);
    return known ?? (found || undefined);
  }
}

export function choose(choice: StorageChoice, scope: Scope): string {
  return typeof choice === "function" ? choice(scope) : choice;
}

function withDefaults(
  defaults: StorageOptions | undefined,
  given: StorageOptions | undefined,
): StorageOptions | undefined {
  return defaults && given ? { ...defaults, ...given } : (given ?? defaults);
}
