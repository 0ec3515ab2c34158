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
    return this.#known.get(name) ?? this.#find(name);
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

  #find(name: string): Storage {
    const storage = this.#settings.findStorage?.(name);
    if (!storage) {
      const names = Object.keys(this.#settings.storages).map((known) => `"${known}"`);
      throw new ConfigurationError(
        `Storage ${JSON.stringify(name)} is not registered on this uploader (it has ${names.join(", ") || "none"}). ` +
          "Add it to `storages`.",
      );
    }
    this.#known.set(name, storage);
    return storage;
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
