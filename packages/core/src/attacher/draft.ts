import type { OnProgress } from "../engine/put-payload.js";
import type { ValidationIssue } from "../errors/validation-errors.js";
import type { AttachmentData, FileData } from "../file/file-data.js";
import type { UploadedFile } from "../file/uploaded-file.js";
import type { Stash } from "../processing/run-processors.js";
import type { Source } from "../source/source.js";
import type { StorageOptions } from "../storage/storage.js";

export interface AssignOptions {
  /** These win over extracted values. */
  readonly metadata?: Readonly<Record<string, unknown>> | undefined;
  /** For writing and reading this one file. They do not reach a worker. */
  readonly storageOptions?: StorageOptions | undefined;
  /** Aborts the reading of the source. */
  readonly signal?: AbortSignal | undefined;
  readonly onProgress?: OnProgress | undefined;
}

/** What removing a leader does to its followers. */
export type Dependent = "destroy" | "ignore";

export interface DraftOrigin {
  /** Absent when the draft starts from a file that is already in a storage, or from none. */
  readonly source?: Source;
  readonly data?: AttachmentData | null;
  readonly options?: AssignOptions;
  /** Made by the leader's change, so the follower's own assignment overrides it. */
  readonly isImplied?: boolean;
  readonly dependent?: Dependent | undefined;
  /** The draft duplicates this file: its derivatives are copied, and nothing is processed. */
  readonly duplicateOf?: UploadedFile;
}

/** One change to an attachment, from its assignment until it is saved. */
export class Draft {
  readonly origin: DraftOrigin;
  readonly options: AssignOptions;
  /** What the column would get now. Undefined until the source is cached. */
  data: AttachmentData | null | undefined;
  /** The cached copy that this draft uploaded. */
  cached: FileData | undefined;
  /** Set while small content stays in memory in place of the cache, as it may go straight to the store. */
  held: { readonly bytes: Buffer; writeToCache(): Promise<void> } | undefined;
  caching: Promise<void> | undefined;
  /** Why the source could not be cached, where that is the sender's fault. */
  sourceErrors: readonly ValidationIssue[] | undefined;
  /** Permanent files that exist for this draft alone, and go if it is not saved. */
  written: FileData[] = [];
  stash: Stash | undefined;
  /** A client has been told the cached file's id, so it may still be wanted. */
  isShared = false;
  isBeingWritten = false;
  /** Its statement ran, and was then rolled back. */
  isRolledBack = false;

  constructor(origin: DraftOrigin) {
    this.origin = origin;
    this.options = origin.options ?? {};
    this.data = origin.data;
  }

  get isRemoval(): boolean {
    return this.origin.data === null;
  }

  /** Goes back to before anything was stored. */
  undo(): void {
    this.data = this.cached ?? this.origin.data;
    this.written = [];
    this.stash = undefined;
    this.isBeingWritten = false;
  }
}
