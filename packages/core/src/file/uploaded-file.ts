import type { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import type { Metadata } from "../content/file-content.js";
import { brand } from "../copies/brand.js";
import { ConfigurationError } from "../errors/holdfast-error.js";
import { FileNotFoundError } from "../errors/storage-errors.js";
import { instrument } from "../events/instrument.js";
import { isPlainObject } from "../source/describe-value.js";
import { extensionOf } from "../source/filename.js";
import { AS_SOURCE, Source } from "../source/source.js";
import { type Attachable, toSource } from "../source/to-source.js";
import { checkedRange } from "../storage/bounds.js";
import { openWithStat, readBytes } from "../storage/fallbacks.js";
import type {
  FileStat,
  IoOptions,
  OpenedFile,
  OpenOptions,
  SignedUrlOptions,
  Storage,
  StorageOptions,
} from "../storage/storage.js";
import { contentTypeOf } from "./content-type.js";
import { type FileData, filesOf, isFileData } from "./file-data.js";
import type { FileHost } from "./file-host.js";
import { createTemporaryFile, type TemporaryFile } from "./temporary-file.js";
import { mapTree } from "./tree.js";
import { writeToPath } from "./write-to-path.js";

/** The stored files for the shape `D` that a `derivatives` function returns. Any of them may be missing. */
export type Derivatives<M extends object, D> = { readonly [K in keyof D]?: DerivativeOf<M, NonNullable<D[K]>> };

type DerivativeOf<M extends object, Branch> = unknown extends Branch
  ? unknown
  : Branch extends Attachable
    ? UploadedFile<M>
    : Branch extends readonly (infer Item)[]
      ? readonly DerivativeOf<M, NonNullable<Item>>[]
      : Derivatives<M, Branch>;

/** The stored form, with a `url` on the file and on each derivative where the storage has one. */
export interface FileJson extends FileData {
  readonly url?: string;
}

/** Where a file was read, and what it was then. `withMetadata` and the like pass it on. */
export interface Provenance {
  /** The attachment that it was read from, if any. */
  readonly holder: object | undefined;
  readonly base: FileData;
}

export const PROVENANCE: unique symbol = Symbol.for("holdfast.provenance");

/** A file in a storage. It is an immutable value: a change gives a new one. */
export class UploadedFile<M extends object = object, D = object> {
  static {
    brand(this, "UploadedFile");
  }

  /** The stored form. */
  readonly data: FileData;
  readonly #host: FileHost;
  #written: (() => Promise<void>) | undefined;
  readonly #holder: object | undefined;
  readonly #base: FileData;
  #derivatives: Derivatives<M, D> | undefined;

  /** Files come from an uploader. `written` resolves once the bytes are in the storage, where that was put off. @internal */
  constructor(data: FileData, host: FileHost, written?: () => Promise<void>, holder?: object, base = data) {
    this.data = data;
    this.#host = host;
    this.#written = written;
    this.#holder = holder;
    this.#base = base;
  }

  get id(): string {
    return this.data.id;
  }

  /** Names it in its list, for as long as it is there. Null for a file that is no list's item. */
  get key(): string | null {
    return typeof this.data.key === "string" ? this.data.key : null;
  }

  get storageKey(): string {
    return this.data.storage;
  }

  get storage(): Storage {
    return this.#host.storage(this.data.storage);
  }

  get metadata(): Metadata<M> {
    return Object.freeze(this.data.metadata) as Metadata<M>;
  }

  get filename(): string | null {
    return this.metadata.filename ?? null;
  }

  get size(): number | null {
    return this.metadata.size == null ? null : Number(this.metadata.size);
  }

  get mimeType(): string | null {
    return this.metadata.mime_type ?? null;
  }

  /** `mimeType` as a Content-Type header has it: with a charset, for plain text whose encoding is known. */
  get contentType(): string | null {
    return contentTypeOf(this.data.metadata);
  }

  /** From the id, or else from the filename: lower case, without the dot. */
  get extension(): string | null {
    return extensionOf(this.id) ?? extensionOf(this.filename);
  }

  get derivatives(): Derivatives<M, D> {
    this.#derivatives ??= derivativeFiles(this.data.derivatives, this.#host) as Derivatives<M, D>;
    return this.#derivatives;
  }

  /** The public URL, or null when the storage has none. It does no I/O. */
  url(options?: StorageOptions): string | null {
    return this.storage.url(this.data.id, this.#host.urlOptions(this.data.storage, options));
  }

  /** A URL that the storage itself signs and serves. */
  async signedUrl(options: SignedUrlOptions = {}): Promise<string> {
    const { storage } = this;
    if (!storage.signedUrl) {
      throw new ConfigurationError(
        `Storage "${this.storageKey}" cannot sign URLs. Use downloadHandler from @holdfast/rack-response.`,
      );
    }
    const defaults = { filename: this.filename ?? undefined, contentType: this.contentType ?? undefined };
    return storage.signedUrl(
      this.id,
      await this.#io({ ...defaults, ...this.#host.urlOptions(this.storageKey), ...options }),
    );
  }

  /** What the storage knows of the file now, or null when it is missing. */
  async stat(options: IoOptions = {}): Promise<FileStat | null> {
    return this.storage.stat(this.id, await this.#io(options));
  }

  async exists(options?: IoOptions): Promise<boolean> {
    return (await this.stat(options)) !== null;
  }

  open(options: OpenOptions = {}): Promise<Readable> {
    return this.#reading(async () => this.storage.open(this.id, await this.#io(checkedRange(options))));
  }

  /** `open` and `stat` together, in one request where the storage can do that. */
  openWithStat(options: OpenOptions = {}): Promise<OpenedFile> {
    return this.#reading(async () => openWithStat(this.storage, this.id, await this.#io(checkedRange(options))));
  }

  bytes(options: OpenOptions = {}): Promise<Buffer> {
    return this.#reading(async () => readBytes(this.storage, this.id, await this.#io(checkedRange(options))));
  }

  /** The content as text, without a byte order mark. `encoding` is any label that `TextDecoder` knows. */
  async text({ encoding, ...options }: OpenOptions & { readonly encoding?: string } = {}): Promise<string> {
    return new TextDecoder(encoding).decode(await this.bytes(options));
  }

  /** Writes the content to a path, or into a stream, which is then ended. */
  async streamTo(destination: string | NodeJS.WritableStream, options: OpenOptions = {}): Promise<void> {
    const stream = await this.open(options);
    if (typeof destination === "string") await writeToPath(stream, destination, options.signal);
    else await pipeline(stream, destination, { signal: options.signal });
  }

  /**
   * A temporary copy on disk, removed when `use` ends or when the result is disposed.
   *
   * @example
   * const pages = await file.download((path) => countPages(path));
   */
  download(options?: IoOptions): Promise<TemporaryFile>;
  download<T>(use: (path: string) => T | Promise<T>, options?: IoOptions): Promise<T>;
  async download<T>(use?: IoOptions | ((path: string) => T | Promise<T>), options?: IoOptions): Promise<unknown> {
    const io = typeof use === "function" ? options : use;
    const copy = await createTemporaryFile(this.extension, (path) => this.streamTo(path, io));
    if (typeof use !== "function") return copy;
    try {
      return await use(copy.path);
    } finally {
      await copy.dispose();
    }
  }

  /** Overwrites the content under the same id. Nothing rolls this back, and derivatives stay as they are. */
  async replace(source: Attachable, options: IoOptions = {}): Promise<UploadedFile<M, D>> {
    await this.#written?.();
    return this.#edited(await this.#host.replace(this.data, toSource(source), options));
  }

  /** The same file with its metadata extracted again. Keys that no extractor gives are kept. */
  async refreshMetadata(options: IoOptions = {}): Promise<UploadedFile<M, D>> {
    await this.#written?.();
    return this.#edited(await this.#host.refreshMetadata(this.data, options));
  }

  /** The same file with these values added to its metadata. */
  withMetadata(values: Readonly<Record<string, unknown>>): UploadedFile<M, D> {
    return this.#edited({ ...this.data, metadata: { ...this.data.metadata, ...values } });
  }

  /** Deletes the file and its derivatives, whether or not a row names them. */
  async delete(options: IoOptions = {}): Promise<void> {
    await this.#written?.();
    await this.#host.delete(filesOf(this.data), options);
  }

  /** Whether `other` is the same id in the same storage. */
  equals(other: unknown): boolean {
    return other instanceof UploadedFile && other.id === this.id && other.storageKey === this.storageKey;
  }

  toJSON(): FileJson {
    const url = this.url();
    const derivatives = this.data.derivatives && mapTree(this.derivatives, isUploadedFile, (file) => file.toJSON());
    return { ...this.data, ...(derivatives ? { derivatives } : {}), ...(url === null ? {} : { url }) } as FileJson;
  }

  [AS_SOURCE](): Source {
    const { filename, mimeType: contentType, metadata, id } = this;
    return new Source({ filename, contentType, metadata }, async ({ signal }) => {
      const stat = await this.stat({ signal });
      if (!stat) throw new FileNotFoundError(id);
      const storageOptions = this.#host.storageOptions(this.storageKey);
      return { payload: { kind: "stored", storage: this.storage, id, size: stat.size, storageOptions } };
    });
  }

  /** @internal */
  [PROVENANCE](): Provenance {
    return { holder: this.#holder, base: this.#base };
  }

  #edited(data: FileData): UploadedFile<M, D> {
    return new UploadedFile(data, this.#host, this.#written, this.#holder, this.#base);
  }

  #reading<T>(read: () => Promise<T>): Promise<T> {
    return instrument("open", { storage: this.storageKey, id: this.id }, read);
  }

  async #io<O extends IoOptions>(options: O): Promise<O> {
    options.signal?.throwIfAborted();
    if (this.#written) await this.#written();
    const storageOptions = this.#host.storageOptions(this.storageKey, options.storageOptions);
    return storageOptions === options.storageOptions ? options : { ...options, storageOptions };
  }
}

/** A file of a list. */
export type ListItem<M extends object = object, D = object> = UploadedFile<M, D> & { readonly key: string };

function isUploadedFile(value: unknown): value is UploadedFile {
  return value instanceof UploadedFile;
}

// A page may ask this of thousands of rows, so it does without the paths that `mapTree` makes.
export function derivativeFiles(tree: unknown, host: FileHost): object {
  const copy: Record<string, unknown> = { ...(tree as object) };
  for (const name in copy) copy[name] = filesIn(copy[name], host);
  return copy;
}

function filesIn(branch: unknown, host: FileHost): unknown {
  if (isFileData(branch)) return new UploadedFile(branch.metadata ? branch : { ...branch, metadata: {} }, host);
  if (Array.isArray(branch)) return branch.map((one) => filesIn(one, host));
  return isPlainObject(branch) ? derivativeFiles(branch, host) : branch;
}
