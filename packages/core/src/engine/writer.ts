import { fileInfo } from "../content/content-view.js";
import type { Metadata } from "../content/file-content.js";
import { ConfigurationError } from "../errors/holdfast-error.js";
import { FileExistsError } from "../errors/storage-errors.js";
import { instrument } from "../events/instrument.js";
import type { FileData, FileRef } from "../file/file-data.js";
import { safeExtensionOf, splitFilename } from "../source/filename.js";
import type { Payload } from "../source/payload.js";
import { assertValidId, randomId } from "../storage/ids.js";
import type { StorageOptions } from "../storage/storage.js";
import { isBeingDeleted } from "./deletions.js";
import type { Settings } from "./options.js";
import { type OnProgress, putPayload } from "./put-payload.js";
import type { Scope } from "./scope.js";
import type { Storages } from "./storages.js";

export interface WriteOptions {
  readonly storage: string;
  /** An id to use in place of the uploader's `location`. */
  readonly location?: string | undefined;
  readonly storageOptions?: StorageOptions | undefined;
  readonly onProgress?: OnProgress | undefined;
}

export interface Writable {
  readonly payload: Payload;
  readonly metadata: Metadata;
}

const LOCATION_ATTEMPTS = 10;

/** Chooses ids and puts files under them, never over another file. */
export class Writer {
  readonly #settings: Settings;
  readonly #storages: Storages;

  constructor(settings: Settings, storages: Storages) {
    this.#settings = settings;
    this.#storages = storages;
  }

  /** Whether the id depends on the file, in which case the content must be rereadable. */
  choosesLocation({ storage, location }: WriteOptions, scope: Scope): boolean {
    if (location === undefined && !this.#settings.location) return false;
    if (storage !== this.#storages.cacheKey(scope)) return true;
    if (location === undefined) return false;
    throw new ConfigurationError(
      "A cached file's id is always random, since knowing it is the right to attach it. Drop `location`.",
    );
  }

  randomId({ filename, mime_type: mimeType }: Metadata): string {
    const infer = this.#settings.metadata.findLast((extractor) => extractor.extensionFor)?.extensionFor;
    return randomId(safeExtensionOf(filename) ?? safeExtensionOf(`file.${(mimeType && infer?.(mimeType)) ?? ""}`));
  }

  async write(file: Writable, options: WriteOptions, scope: Scope): Promise<FileData> {
    const { storage } = options;
    const defaultId = this.randomId(file.metadata);
    if (!this.choosesLocation(options, scope)) {
      await this.put({ storage, id: defaultId }, file, options, scope);
      return { id: defaultId, storage, metadata: file.metadata };
    }
    const wanted =
      options.location ?? (await this.#settings.location?.(fileInfo(file.metadata), { ...scope, defaultId }));
    assertValidId(wanted as string);
    return { id: await this.#putAtFreeId(wanted as string, file, options, scope), storage, metadata: file.metadata };
  }

  put(
    { storage, id }: FileRef,
    { payload, metadata }: Writable,
    options: Omit<WriteOptions, "storage"> & { readonly ifAbsent?: boolean },
    scope: Scope,
  ): Promise<void> {
    scope.signal?.throwIfAborted();
    const chosen = this.#settings.uploadOptions?.(fileInfo(metadata), { ...scope, storage });
    const putOptions = {
      size: payload.size ?? undefined,
      contentType: metadata.mime_type ?? undefined,
      filename: metadata.filename ?? undefined,
      ifAbsent: options.ifAbsent,
      signal: scope.signal,
      storageOptions: this.#storages.options(
        storage,
        chosen ? { ...chosen, ...options.storageOptions } : options.storageOptions,
      ),
    };
    return instrument("upload", { storage, id, size: payload.size }, () =>
      putPayload(this.#storages.get(storage), id, payload, putOptions, options.onProgress),
    );
  }

  async #putAtFreeId(wanted: string, file: Writable, options: WriteOptions, scope: Scope): Promise<string> {
    const [stem, extension] = splitFilename(wanted);
    for (let attempt = 0; attempt < LOCATION_ATTEMPTS; attempt++) {
      const id = attempt === 0 ? wanted : `${stem}-${randomId().slice(0, 6)}${extension}`;
      if (isBeingDeleted(this.#storages.get(options.storage), id)) continue;
      try {
        await this.put({ storage: options.storage, id }, file, { ...options, ifAbsent: true }, scope);
        return id;
      } catch (error) {
        if (!(error instanceof FileExistsError)) throw error;
      }
    }
    throw new FileExistsError(wanted);
  }
}
