/** A primary key's value as JSON. Types that JSON lacks are tagged. */
export type JobKeyValue =
  string | number | boolean | { readonly type: "bigint" | "date" | "bytes"; readonly value: string };

interface RowJob {
  readonly version: 1;
  readonly model: string;
  readonly key: Readonly<Record<string, JobKeyValue>>;
  /** The plain JSON values of the attacher's context. */
  readonly context?: Readonly<Record<string, unknown>>;
}

/** Promote these attachments of one row, where the row still names these cached files. */
export interface PromoteJob extends RowJob {
  readonly type: "promote";
  /** False when the save ran inside `withoutProcessing`. */
  readonly processing?: boolean;
  readonly attachments: readonly { readonly name: string; readonly storage: string; readonly id: string }[];
}

/** Delete these files, unless the row names them or, given a `version`, the id was written again. */
export interface DeleteJob extends RowJob {
  readonly type: "delete";
  readonly name: string;
  readonly files: readonly { readonly storage: string; readonly id: string; readonly version?: string }[];
}

/** Plain JSON, for `runJob`. It is safe to run twice, late, out of order, or on two workers at once. */
export type Job = PromoteJob | DeleteJob;

export interface JobQueue {
  /** Called after commit, and the save waits for it: reject promptly when the queue is down. */
  enqueue(job: Job): Promise<unknown>;
}
