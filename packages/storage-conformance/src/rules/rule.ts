import type { Storage } from "@holdfast/core";
import type { Trial } from "../trial.js";

export type RuleName =
  | "exact-bytes"
  | "empty-file"
  | "chunked-file"
  | "overwrite"
  | "declared-size"
  | "all-or-nothing"
  | "if-absent"
  | "abort"
  | "delete"
  | "ranges"
  | "missing-file"
  | "odd-ids"
  | "invalid-ids"
  | "stat"
  | "version"
  | "abandoned-read"
  | "foreign-options"
  | "url"
  | "list"
  | "list-prefix"
  | "list-pages"
  | "read"
  | "copy-from"
  | "copy-arrival"
  | "put-file"
  | "local-path"
  | "delete-many"
  | "address"
  | "list-unfinished"
  | "signed-url"
  | "presign"
  | "multipart";

export interface Rule {
  readonly name: RuleName;
  /** The rule as a sentence. */
  readonly expected: string;
  /** The optional member that it is about. */
  readonly needs?: keyof Storage;
  check(trial: Trial): Promise<void>;
}

/** The storage, for a rule whose `needs` has made sure of the optional member that it uses. */
export function offering({ storage }: Trial): Required<Storage> {
  return storage as Required<Storage>;
}
