import type { AttachmentState } from "../attacher/attachment-state.js";
import { releaseCache } from "../attacher/promotion.js";
import type { RowKey } from "../engine/scope.js";
import { AttachmentChangedError } from "../errors/attachment-errors.js";
import {
  type AttachmentData,
  type FileData,
  type FileRef,
  filesOf,
  isFileData,
  isSameFile,
  without,
} from "../file/file-data.js";
import { mergeEdits } from "../file/merge-edits.js";
import { withoutProcessing } from "../processing/without-processing.js";
import { type Entry, undo } from "./entry.js";
import { encodeKey, portableContext } from "./job-encoding.js";
import type { Link } from "./link.js";
import type { Outcome } from "./outcome.js";
import { promoteRowFile } from "./promote-row.js";
import { readColumn } from "./read-column.js";
import type { RowText } from "./row-access.js";
import { deleteStamped, type Stamped, stamp } from "./stamps.js";
import { updateColumn } from "./update-column.js";

/** Finishes one transaction's writes to one attachment of one row. The row, not the ORM, says which of them landed. */
export class Settlement {
  readonly link: Link;
  /** What the column holds, as far as is known. Undefined when it cannot be read. */
  current: AttachmentData | null | undefined;
  readonly #entries: readonly Entry[];
  readonly #landed: readonly Entry[];
  readonly #row: RowText | null;
  readonly #isInDoubt: boolean;
  /** The write whose file the row names. */
  #winner: Entry | undefined;
  #unused: Stamped[];

  constructor(entries: readonly Entry[], row: RowText | null, outcome: Outcome) {
    this.link = (entries.at(-1) as Entry).link;
    this.#entries = entries;
    this.#row = row;
    this.current = readColumn(this.link, row);
    this.#winner = outcome === "rolled-back" ? undefined : this.#findWinner();
    this.#isInDoubt = this.current === undefined || (outcome === "unknown" && !this.#winner);
    this.#landed = this.#findLanded(outcome);
    // SQLite keeps a transaction open after refusing its COMMIT, and a read on that connection still sees its writes.
    const displaced = outcome === "rolled-back" ? [] : entries.flatMap((entry) => entry.displaced);
    this.#unused = [...displaced, ...entries.flatMap((entry) => entry.written)];
    for (const entry of entries.toReversed()) if (!this.#landed.includes(entry)) undo(entry);
  }

  get state(): AttachmentState {
    return this.link.state;
  }

  /** The cached file that is this transaction's to promote. */
  get cached(): { readonly data: FileData; readonly entry: Entry } | undefined {
    const entry = this.#entries.findLast(({ draft, after }) => draft && isSameFile(after, this.current));
    return entry && this.#winner && this.state.isCached(this.current) ? { data: this.current, entry } : undefined;
  }

  get landed(): readonly Entry[] {
    return this.#landed;
  }

  async announceSave(): Promise<void> {
    const entry = this.#landed.findLast(({ draft }) => draft);
    if (!entry) return;
    const { engine } = this.state;
    await engine.notify("saved", isFileData(entry.after) ? engine.file(entry.after) : null, entry.link.state.scope());
  }

  async promote(): Promise<void> {
    if (!this.cached) return;
    const { data: cached, entry } = this.cached;
    const { link, draft, rows } = entry;
    const target = { rows, key: entry.key as RowKey };
    const promote = (): ReturnType<typeof promoteRowFile> =>
      promoteRowFile(link, cached, draft, target, link.state.scope());
    let written: readonly FileData[] = [];
    try {
      const promoted = await (entry.isProcessing ? promote() : withoutProcessing(promote));
      written = promoted.written;
      const next = (current: AttachmentData | null): AttachmentData | null =>
        mergeEdits(cached, promoted.data, current as FileData);
      const stamped = await stamp(link.state, written);
      this.current = await updateColumn(link, { ...target, known: this.#row ?? undefined, base: cached, next });
      this.#unused.push(...stamped);
      entry.stash = promoted.stash;
    } catch (error) {
      // After any other failure the swap may have happened, so the new files stay.
      if (!(error instanceof AttachmentChangedError)) throw error;
      this.#winner = undefined;
      await link.state.engine.discard(written, link.state.scope());
      this.current = readColumn(link, await rows.read(target.key, [link.attachment.attribute]));
    }
  }

  /** Brings the instances up to date, unless they have been written again since. */
  updateInstances(): void {
    if (this.current === undefined) return;
    for (const link of new Set(this.#landed.map((entry) => entry.link))) {
      const entry = this.#landed.findLast((landed) => landed.link === link) as Entry;
      if (entry.kind === "destroy" || (entry.after === this.current && !entry.isUndone)) continue;
      if (entry.isUndone && link.state.draft === entry.draft) {
        link.state.settleOn(null);
        link.markChanged();
      } else if (link.state.draft?.isBeingWritten || !isSameFile(link.state.saved, entry.after)) continue;
      link.show(this.current, true);
    }
  }

  /** Deletes the files, old and new, that the row does not name. */
  async deleteUnused(named: readonly FileRef[]): Promise<void> {
    const files = this.#isInDoubt ? [] : without(this.#unused, named);
    if (files.length === 0) return;
    const { jobs } = this.state.engine.settings;
    if (!jobs || this.#entries.every(({ kind }) => kind === "amend")) return deleteStamped(this.state, files);
    await jobs.enqueue({
      version: 1,
      type: "delete",
      model: this.link.owner.name,
      key: encodeKey(this.#entries[0]?.key ?? {}),
      name: this.link.attachment.name,
      files: files.map(({ storage, id, version }) => ({ storage, id, ...(version !== undefined && { version }) })),
      ...portableContext(this.state.context),
    });
  }

  async releaseCachedFiles(): Promise<void> {
    if (this.#isInDoubt || this.current === undefined) return;
    const named = filesOf(this.current);
    for (const { link, uploadedBy: draft } of this.#landed) {
      if (draft?.cached && without([draft.cached], named).length > 0) await releaseCache(link.state, draft);
    }
  }

  async announcePromotion(): Promise<void> {
    const entry = this.#winner && this.#landed.findLast(({ stash }) => stash);
    if (!entry?.stash || (entry.draft && entry !== this.#landed.findLast(({ draft }) => draft))) return;
    const { engine } = entry.link.state;
    const scope = entry.link.state.scope();
    if (isFileData(this.current)) await engine.notify("promoted", engine.file(this.current), scope);
    await engine.settings.afterUpload?.(entry.stash, scope);
  }

  // A write that looked undone may have landed, but only a file can prove it: an empty column proves nothing.
  #findWinner(): Entry | undefined {
    if (this.current === undefined) return undefined;
    const matches = ({ kind, after }: Entry): boolean =>
      kind === "destroy" ? this.#row === null : this.#row !== null && isSameFile(after, this.current);
    return (
      this.#entries.findLast((entry) => !entry.isUndone && matches(entry)) ??
      this.#entries.findLast(
        (entry) => isFileData(entry.after) && !isSameFile(entry.before, entry.after) && matches(entry),
      )
    );
  }

  #findLanded(outcome: Outcome): Entry[] {
    const standing = this.#entries.filter((entry) => !entry.isUndone || entry === this.#winner);
    if (this.#winner) return standing.slice(0, standing.indexOf(this.#winner) + 1);
    if (outcome === "rolled-back" || outcome === "unknown") return [];
    const before = standing[0]?.before;
    const isUnchanged =
      before === undefined ? this.#row === null : this.#row !== null && isSameFile(before, this.current);
    // Otherwise the writes landed, and another writer has been there since.
    return isUnchanged ? [] : standing;
  }
}
