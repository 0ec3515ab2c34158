import type { Draft } from "../attacher/draft.js";
import type { RowKey } from "../engine/scope.js";
import type { AttachmentData } from "../file/file-data.js";
import type { Stash } from "../processing/run-processors.js";
import { isProcessing } from "../processing/without-processing.js";
import type { Link } from "./link.js";
import type { RowAccess, RowValues } from "./row-access.js";
import type { Stamped } from "./stamps.js";

/** One write to one attachment's column, kept until its transaction has ended. */
export interface Entry {
  /** An amendment changes the column by compare-and-swap, with no save of the record. */
  readonly kind: "insert" | "update" | "destroy" | "amend";
  readonly link: Link;
  readonly rows: RowAccess;
  /** Null for an insert that failed before it had a key. */
  key: RowKey | null;
  readonly draft: Draft | null;
  /** The draft whose cached copy can go once this write has landed and the row does not name it. */
  readonly uploadedBy: Draft | null;
  /** What the row held. Undefined when there was no row. */
  before: AttachmentData | null | undefined;
  after: AttachmentData | null;
  /** The permanent files that the write displaced, and those that it made. */
  displaced: readonly Stamped[];
  written: readonly Stamped[];
  /** Set once a promotion has run for this write. */
  stash: Stash | undefined;
  /** What the instance held, to put back if the write is undone. */
  readonly restore: RowValues;
  readonly isProcessing: boolean;
  isUndone: boolean;
}

export function newEntry(kind: Entry["kind"], link: Link, draft: Entry["draft"]): Entry {
  const { records } = link.owner;
  return {
    kind,
    link,
    draft,
    uploadedBy: draft,
    rows: records.rowsOf(link.record),
    key: kind === "insert" ? null : link.key,
    before: undefined,
    after: null,
    displaced: [],
    written: [],
    stash: undefined,
    restore: link.snapshot(),
    isProcessing: isProcessing(link.state.engine.settings),
    isUndone: false,
  };
}

/** Puts an instance back as it was before the write, with its change waiting again. Undo the latest write first. */
export function undo(entry: Entry, { hasRun = true } = {}): void {
  if (entry.isUndone) return;
  entry.isUndone = true;
  const { link, draft, kind } = entry;
  if (kind === "destroy") return;
  draft?.undo();
  if (draft) draft.isRolledBack = hasRun;
  link.owner.records.set(link.record, entry.restore, true);
  if (!link.state.draft) link.state.settleOn(draft);
  link.markChanged();
  if (kind === "insert") link.owner.records.markNew(link.record);
}
