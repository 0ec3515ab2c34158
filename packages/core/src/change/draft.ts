import type { FreshFile } from "../engine/fresh-file.js";
import type { OnProgress } from "../engine/put-payload.js";
import type { AttachmentData, FileData, FileRef } from "../file/file-data.js";
import type { UploadedFile } from "../file/uploaded-file.js";
import type { Stash } from "../processing/run-processors.js";
import type { Source } from "../source/source.js";
import type { StorageOptions } from "../storage/storage.js";
import { type Change, dataOf, spend, type Unstored, undo } from "./change.js";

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
  readonly options?: AssignOptions;
  /** Made by the leader's change, so the follower's own assignment overrides it. */
  readonly isImplied?: boolean;
  readonly dependent?: Dependent | undefined;
  /** The draft duplicates this file: its derivatives are copied, and nothing is processed. */
  readonly duplicateOf?: UploadedFile;
}

/** `taken`: a save is writing it. `rolled-back`: it waits again, after a statement that ran and was undone. */
export type Turn = "waiting" | "taken" | "rolled-back";

/** How many still work on a draft, and what is kept for them. See `keep-content.ts`. */
export interface Keeping {
  users: number;
  file?: FreshFile | undefined;
}

/** Holds one change as it goes through its states, from the assignment until it is saved. */
export class Draft {
  readonly origin: DraftOrigin;
  readonly options: AssignOptions;
  /** Present when the change is a new upload. */
  readonly source: Source | undefined;
  readonly keeping: Keeping = { users: 0 };
  #change: Change;
  #turn: Turn = "waiting";
  #isUntried = true;
  #reading: Promise<unknown> | undefined;

  constructor(change: Unstored, origin: DraftOrigin = {}) {
    this.origin = origin;
    this.options = origin.options ?? {};
    this.source = change.state === "assigned" ? change.source : undefined;
    this.#change = change;
  }

  get change(): Change {
    return this.#change;
  }

  get turn(): Turn {
    return this.#turn;
  }

  /** Whether no save has ever taken it, so that no row can have it. */
  get isUntried(): boolean {
    return this.#isUntried;
  }

  get data(): AttachmentData | null | undefined {
    return dataOf(this.#change);
  }

  get isRemoval(): boolean {
    return this.#change.state === "removed";
  }

  /** The upload as it was cached or held, whether or not it has been stored since. */
  get cached(): FileData | undefined {
    const start = undo(this.#change);
    return this.source && "file" in start ? start.file : undefined;
  }

  /** The cached copy, while nobody else can want it. */
  get upload(): FileData | undefined {
    const start = undo(this.#change);
    return start.state === "cached" ? start.file : undefined;
  }

  get held(): Extract<Change, { state: "held" }> | undefined {
    const start = undo(this.#change);
    return start.state === "held" ? start : undefined;
  }

  /** Present while `data` is a file that is in no storage yet. It puts the file where `data` says. */
  get write(): (() => Promise<void>) | undefined {
    return this.#change.state === "held" ? this.#change.writeToCache : undefined;
  }

  /** The file that an edit starts from. */
  get base(): FileData | undefined {
    const start = undo(this.#change);
    return start.state === "edited" ? start.base : undefined;
  }

  get stash(): Stash | undefined {
    return this.#change.state === "stored" ? this.#change.stash : undefined;
  }

  advance(transition: (change: Change) => Change): void {
    this.#change = transition(this.#change);
  }

  /** Runs `read` unless it is running already, as for a follower. Only the caller who ran it gets its result. */
  async readOnce<T>(read: () => Promise<T>): Promise<T | undefined> {
    if (this.#reading) return this.#reading.then(() => undefined);
    const reading = read();
    this.#reading = reading;
    try {
      return await reading;
    } finally {
      this.#reading = undefined;
    }
  }

  /** A save takes the change, so that no other save writes it too. */
  take(): void {
    this.#turn = "taken";
    this.#isUntried = false;
  }

  /** The app has added to the change, so it is no longer one that was only rolled back. */
  renew(): void {
    this.#turn = "waiting";
  }

  /** The change waits again. `named` are the files that a row may name all the same. */
  giveBack(turn: Exclude<Turn, "taken">, named: readonly FileRef[]): void {
    this.#change = spend(this.#change, named);
    this.#turn = turn;
  }
}
