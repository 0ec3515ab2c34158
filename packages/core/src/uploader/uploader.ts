import { Attacher } from "../attacher/attacher.js";
import type { AttacherOptions } from "../attacher/plain-binding.js";
import { fileInfo } from "../content/content-view.js";
import type { Metadata } from "../content/file-content.js";
import { withTempFiles } from "../content/temp-files.js";
import { brand } from "../copies/brand.js";
import { precheckRules, sizeLimitsOf, withGuessedType } from "../engine/check-rules.js";
import { Engine } from "../engine/engine.js";
import { openSource } from "../engine/incoming.js";
import { DEFAULT_SETTINGS, mergeOptions, type UntypedOptions } from "../engine/merge-options.js";
import type { CommonOptions, Settings } from "../engine/options.js";
import type { OnProgress } from "../engine/put-payload.js";
import { type AnyRecord, plainScope, type ScopeOptions } from "../engine/scope.js";
import type { DerivativeSources, Deriver, Extractor, Input, SizeLimits } from "../engine/slots.js";
import { upload } from "../engine/upload.js";
import { UnreadableDataError } from "../errors/attachment-errors.js";
import type { ValidationIssue } from "../errors/validation-errors.js";
import { isFileData } from "../file/file-data.js";
import { parseColumn } from "../file/parse-column.js";
import { type ListItem, UploadedFile } from "../file/uploaded-file.js";
import { cleanFilename } from "../source/filename.js";
import { cleanMimeType } from "../source/mime-type.js";
import { checkedSize, type SizedSourceOptions } from "../source/source.js";
import { type Attachable, toSource } from "../source/to-source.js";
import type { Storage, StorageOptions } from "../storage/storage.js";
import type { InputsOf, MetadataOf, WithInputs } from "./inference.js";

export interface UploaderOptions<
  E extends readonly unknown[] = readonly Extractor<object, object>[],
  D = DerivativeSources,
  M extends object = object,
  R extends object = AnyRecord,
  N extends string = string,
> extends CommonOptions<NoInfer<M & MetadataOf<E>>, R> {
  /** Extra setters on the model: `{ dataUri: fromDataUri }` gives `imageDataUri`. */
  readonly inputs?: Readonly<Record<N, Input>>;
  // `E` is left open because TypeScript first checks this list against its default, when an extractor is written inline.
  readonly metadata?: E & readonly Extractor<object, R>[];
  readonly derivatives?: Deriver<D, NoInfer<M & MetadataOf<E>>, R>;
}

export interface UploadOptions extends ScopeOptions {
  /** A storage's name. The store by default. */
  readonly storage?: string | undefined;
  readonly filename?: string | undefined;
  /** These win over extracted values. */
  readonly metadata?: Readonly<Record<string, unknown>> | undefined;
  /** The id. If it is taken, it gets a short suffix. */
  readonly location?: string | undefined;
  /** Reject with `FileTooLargeError` as soon as the source passes this many bytes. */
  readonly maxSize?: number | undefined;
  readonly storageOptions?: StorageOptions | undefined;
  readonly onProgress?: OnProgress | undefined;
}

export const ENGINE: unique symbol = Symbol.for("holdfast.engine");

/**
 * Storages, and what happens to a file on its way into them. `M` is the metadata, `D` the derivatives, and `I` has the
 * names of the `inputs` for keys.
 */
export class Uploader<M extends object = object, D = object, I extends object = object> {
  static {
    brand(this, "Uploader");
  }

  /** @internal */
  readonly [ENGINE]: Engine;

  /** @internal */
  constructor(settings: Settings) {
    this[ENGINE] = new Engine(settings);
  }

  /** The storages that were given by name. */
  get storages(): Readonly<Record<string, Storage>> {
    return this[ENGINE].settings.storages;
  }

  get onDemandStorage(): string | undefined {
    return this[ENGINE].settings.onDemandStorage;
  }

  /** The tightest size limits among the rules. */
  get sizeLimits(): SizeLimits {
    return sizeLimitsOf(this[ENGINE].settings.validate);
  }

  storage(name: string): Storage {
    return this[ENGINE].storage(name);
  }

  /** The default options for calls to one storage. */
  storageOptions(name: string): StorageOptions | undefined {
    return this[ENGINE].storageOptions(name);
  }

  /** The name of the cache, which may depend on the record or the context. */
  cacheKey(options: ScopeOptions = {}): string {
    return this[ENGINE].storages.cacheKey(plainScope(options));
  }

  /** A new uploader: lists append, maps merge, and single values replace. */
  extend<
    const E extends readonly unknown[] = readonly unknown[],
    D2 = D,
    R extends object = AnyRecord,
    N extends string = string,
  >(options: UploaderOptions<E, D2, M, R, N>): Uploader<M & MetadataOf<E>, D2, I & InputsOf<N>> {
    return new Uploader(mergeOptions(this[ENGINE].settings, options as UntypedOptions));
  }

  /** Puts one file in a storage, with its metadata. Rules, processors and derivatives are an attacher's work. */
  async upload(source: Attachable, options: UploadOptions = {}): Promise<UploadedFile<M, D>> {
    const engine = this[ENGINE];
    const scope = plainScope(options);
    const { data } = await withTempFiles(async (temp) => {
      const { signal, filename, maxSize } = options;
      const extractors = engine.settings.metadata;
      const incoming = await openSource(toSource(source), { temp, signal, extractors, filename, maxSize });
      const storage = options.storage ?? engine.storages.storeKey(scope);
      return upload(engine, incoming, { ...options, storage, temp }, scope);
    });
    return new UploadedFile(data, engine);
  }

  /** The file for a stored form, as JSON text or an object. It trusts its argument: never pass it a client's. */
  uploadedFile(data: string | object): UploadedFile<M, D> {
    const engine = this[ENGINE];
    const origin = { label: () => "The file's data", storeKey: () => engine.storages.storeKey(plainScope({})) };
    const parsed = parseColumn(data instanceof UploadedFile ? data.data : data, origin);
    if (!isFileData(parsed)) throw new UnreadableDataError(origin.label(), new Error("it names no file"));
    engine.storage(parsed.storage);
    return new UploadedFile(parsed, engine);
  }

  extractMetadata(source: Attachable, options: ScopeOptions = {}): Promise<Metadata<M>> {
    const engine = this[ENGINE];
    return withTempFiles(async (temp) => {
      const incoming = await openSource(toSource(source), {
        temp,
        signal: options.signal,
        extractors: engine.settings.metadata,
      });
      return (await engine.extract(incoming, plainScope(options))) as Metadata<M>;
    });
  }

  /** What the rules say of a file that has only been announced. Passing proves nothing about its content. */
  precheck(announced: Omit<SizedSourceOptions, "metadata">, options: ScopeOptions = {}): Promise<ValidationIssue[]> {
    const { filename, size, contentType } = announced;
    const file = fileInfo({
      filename: cleanFilename(filename),
      size: checkedSize(size),
      mime_type: cleanMimeType(contentType),
    });
    const { metadata, validate } = this[ENGINE].settings;
    return precheckRules(validate, withGuessedType(file, metadata), plainScope(options));
  }

  /** A fresh random id for a file of this name and type, for a client to upload to. */
  randomId({ filename, contentType }: Pick<SizedSourceOptions, "filename" | "contentType"> = {}): string {
    return this[ENGINE].writer.randomId(
      {
        filename: cleanFilename(filename),
        size: null,
        mime_type: cleanMimeType(contentType),
      },
      true,
    );
  }

  /** An attacher that stands alone, or that keeps its data in `record[name + "Data"]`. */
  attacher(options: AttacherOptions = {}): Attacher<M, D> {
    return new Attacher(this[ENGINE], options);
  }
}

/**
 * @example
 * const files = createUploader({ storages: { cache: new MemoryStorage(), store: new MemoryStorage() } });
 */
export function createUploader<
  const E extends readonly unknown[] = readonly unknown[],
  D = object,
  R extends object = AnyRecord,
  N extends string = string,
>(options: UploaderOptions<E, D, object, R, N>): Uploader<MetadataOf<E>, D, InputsOf<N>> {
  return new Uploader(mergeOptions(DEFAULT_SETTINGS, options as UntypedOptions));
}

/** The type of an uploader's files: `declare image: FileOf<typeof images> | null`. */
export type FileOf<U> = U extends Uploader<infer M, infer D, infer I> ? WithInputs<UploadedFile<M, D>, I> : never;

/** The type of a list of an uploader's files: `declare photos: FilesOf<typeof images>`. */
export type FilesOf<U> =
  U extends Uploader<infer M, infer D, infer I> ? readonly WithInputs<ListItem<M, D>, I>[] : never;
