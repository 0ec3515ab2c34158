import type { ContentReader, FileContent, FileInfo } from "../content/file-content.js";
import type { ValidationIssue } from "../errors/validation-errors.js";
import type { Attachable } from "../source/to-source.js";
import type { AnyRecord, Scope } from "./scope.js";

type Awaitable<T> = T | Promise<T>;

/** Sees each chunk of a file once, in order. */
export interface Watcher<V> {
  update(chunk: Uint8Array): void;
  result(): V;
}

/** Gives one or more metadata keys. `file.metadata` holds what the extractors before it gave. */
export interface Extractor<V extends object = object, R extends object = AnyRecord> {
  (file: FileContent, scope: Scope<R>): Awaitable<V | null | undefined>;
  /** Gives the same values from a stream as it passes, in place of the call above. */
  readonly watch?: () => Watcher<V>;
  /** The extension for a file whose name has none, or one that does not fit. */
  readonly extensionFor?: (mimeType: string) => string | null;
  /** Whether a file of this real type may keep its name's extension in its id. It needs `extensionFor`. */
  readonly fitsExtension?: (mimeType: string, extension: string) => boolean;
  /** The type that an extension stands for. It says that this extractor finds the real type once the content is there. */
  readonly typeFor?: (extension: string) => string | null;
}

/** Nothing when the file passes. A string is the message of an issue with the code `invalid`. */
export type RuleResult = void | null | undefined | string | ValidationIssue | readonly (string | ValidationIssue)[];

export interface SizeLimits {
  readonly minSize?: number | undefined;
  readonly maxSize?: number | undefined;
}

export interface Rule<M extends object = object, R extends object = AnyRecord> {
  (file: FileContent<M>, scope: Scope<R>): Awaitable<RuleResult>;
  /**
   * Present when the rule can also judge a file by its declared name, size and type, any of which may be null.
   * That happens before a direct upload is signed, and when a stream passes `maxSize`. `isTypeGuessed` is set when
   * the sender knew no type and an extractor will find it: `mimeType` is then what the name suggests, or null.
   */
  readonly precheck?: SizeLimits & {
    check(file: FileInfo & { readonly isTypeGuessed?: boolean }, scope: Scope<R>): Awaitable<RuleResult>;
  };
}

export interface WorkScope<R extends object = AnyRecord> extends Scope<R> {
  /** A path for a tool to write to. It is removed once the file is stored, or fails to be. */
  tempPath(extension?: string): string;
  /** Tells the uploader's `onError` of work that was left out, and lets the file go on. */
  readonly report?: (error: unknown) => Promise<void>;
}

export interface ProcessScope<R extends object = AnyRecord> extends WorkScope<R> {
  /** Ends the chain, and leaves the attachment empty. */
  halt(): never;
  /** Deep-merges values into what `afterUpload` receives. */
  stash(values: Readonly<Record<string, unknown>>): void;
}

/** The file between two processors. Its size is null while it is a stream of unknown length. */
export interface ProcessedFile<M extends object = object> extends FileInfo<M>, ContentReader {}

/** Returns new content, a new name as `{ filename }`, or nothing to leave the file as it is. */
export type Processor<M extends object = object, R extends object = AnyRecord> = (
  file: ProcessedFile<M>,
  scope: ProcessScope<R>,
) => Awaitable<Attachable | { readonly filename: string } | null | undefined | void>;

export type DerivativeBranch = Attachable | null | undefined | DerivativeSources | readonly DerivativeBranch[];

/** Files by name, nested or in arrays. A null is left out. */
export interface DerivativeSources {
  readonly [name: string]: DerivativeBranch;
}

export type Deriver<D = DerivativeSources, M extends object = object, R extends object = AnyRecord> = (
  original: FileContent<M>,
  scope: WorkScope<R>,
) => Awaitable<D | null | undefined>;

export interface LocationScope<R extends object = AnyRecord> extends Scope<R> {
  /** The id that the file would get without a `location`: random, with a safe extension. */
  readonly defaultId: string;
}

/** Chooses a stored file's id. One that is taken gets a short suffix. */
export type Location<M extends object = object, R extends object = AnyRecord> = (
  file: FileInfo<M>,
  scope: LocationScope<R>,
) => Awaitable<string>;

/** Turns a form's text into a source. It must do no I/O. */
export type Input = (value: string) => Attachable;
