import { isDeepStrictEqual } from "node:util";
import { keepContent, type Release } from "../change/keep-content.js";
import type { RowKey } from "../engine/scope.js";
import { AttachmentChangedError } from "../errors/attachment-errors.js";
import { type ColumnData, type FileData, filesOf, without } from "../file/file-data.js";
import { columnOfItems, itemsOf, type Order, putItem } from "../file/list-data.js";
import { holdsList } from "../file/parse-column.js";
import type { Link } from "../model/link.js";
import { readColumn } from "../model/read-column.js";
import { isProcessing } from "../processing/without-processing.js";
import { type Stamped, stamp } from "../proof/stamps.js";
import type { Answer, Names, Write } from "../proof/write.js";
import type { Rows, RowText } from "../rows/row-access.js";
import { InstanceView } from "./instance-view.js";
import type { Changes, Part } from "./part.js";
import { RoomCheck } from "./room-check.js";

/** An amendment changes the column by compare-and-swap, with no save of the record. A promotion is one. */
export type Kind = "insert" | "update" | "delete" | "amend";

/** Which row, and through which connection. */
export interface Target {
  readonly rows: Rows;
  /** Null for an insert that has not given one. */
  readonly key: RowKey | null;
  readonly transaction: unknown;
}

/** What an adapter knows of a statement that failed. */
export interface Failure {
  /** True only if it is sure to have changed nothing. */
  readonly isRefused?: boolean;
  readonly cause?: unknown;
}

/** What the statement is to write, worked out from what the row held. */
interface Aim {
  readonly data: ColumnData | null;
  readonly before: Names | undefined;
  readonly after: readonly FileData[];
  readonly displaced: readonly Stamped[];
  /** False when the row holds `data` already. */
  readonly isNeeded: boolean;
}

const NO_AIM: Aim = { data: null, before: undefined, after: [], displaced: [], isNeeded: false };

/** One write to one column: its parts `intend`, it takes `aim` once the row is read, and is `answered` by the statement. */
export class Entry implements Write {
  readonly kind: Kind;
  readonly link: Link;
  readonly parts: readonly Part[];
  readonly instance: InstanceView;
  readonly isProcessing: boolean;
  readonly #changes: Changes;
  readonly #releases: readonly Release[];
  readonly #room = new RoomCheck();
  #target: Target;
  #aim = NO_AIM;
  #answer: Answer = "unsent";
  #failure: unknown;

  constructor(kind: Kind, link: Link, target: Target, changes: Changes = { parts: [] }) {
    this.kind = kind;
    this.link = link;
    this.parts = changes.parts;
    this.instance = new InstanceView(link, changes, kind === "insert");
    this.isProcessing = isProcessing(link.state.engine.settings);
    this.#changes = changes;
    this.#releases = this.parts.flatMap(({ state, draft }) => (draft?.keeping.file ? keepContent(state, draft) : []));
    if (this.instance.hasChanges) link.unsettled++;
    this.#target = target;
  }

  get attribute(): string {
    return this.link.attachment.attribute;
  }

  get target(): Target {
    return this.#target;
  }

  get answer(): Answer {
    return this.#answer;
  }

  /** Why the write was refused, or its statement failed. */
  get failure(): unknown {
    return this.#failure;
  }

  /** Whether the statement succeeded, and has not been undone since. */
  get hasRun(): boolean {
    return this.#answer === "matched" || this.#answer === "uncounted";
  }

  /** Whether it builds on what the row holds. Any other write can do without a read, at the price of its proof. */
  get needsRow(): boolean {
    const isMerged = this.link.attachment.isList && (this.kind === "update" || this.kind === "amend");
    return isMerged || this.parts.some(({ intent }) => intent.base !== undefined);
  }

  get data(): ColumnData | null {
    return this.#aim.data;
  }

  /** What the column is to hold if the row is as the instance has it. */
  get expected(): ColumnData | null {
    const { state, attachment } = this.link;
    const items = itemsOf(attachment.isList ? state.readable : null);
    for (const part of this.parts) putItem(items, part.state.key, part.draft?.data ?? null);
    return columnOfItems(items, this.#orders);
  }

  get #orders(): Order[] {
    return this.#changes.reorderings?.map(({ order }) => order) ?? [];
  }

  get isNeeded(): boolean {
    return this.#aim.isNeeded;
  }

  get before(): Names | undefined {
    return this.#aim.before;
  }

  get after(): Names {
    return this.kind === "delete" ? null : this.#aim.after;
  }

  get made(): readonly Stamped[] {
    return this.parts.flatMap(({ made }) => made);
  }

  get displaced(): readonly Stamped[] {
    return this.#aim.displaced;
  }

  /** An instance that has had its change back wants the cached copies again. */
  get uploads(): readonly FileData[] {
    return this.instance.isPutBack
      ? []
      : this.parts.flatMap(({ intent, isStale }) => (!isStale && intent.upload) || []);
  }

  /** `row` is null for an insert, and for a row that cannot be seen. Rejects if the write cannot be made on it. */
  async aim(target: Target, row: RowText | null): Promise<void> {
    const { state, attachment } = this.link;
    this.#target = target;
    const current = row && this.#read(row);
    const data = this.kind === "delete" ? null : this.#apply(current ?? null, row !== null);
    const json = JSON.stringify(data);
    const isNeeded = !row || !isDeepStrictEqual(JSON.parse(json), current);
    if (isNeeded && data) await this.#room.assertFits(this.link, target, data, json);
    // An unreadable column counts as an empty one. What it named is left for `sweep`.
    const [found, after] = [filesOf(current ?? null), filesOf(data)];
    // A cached file may still be wanted, and expires through `sweep`.
    const taken = attachment.keepsFiles ? [] : without(found, after).filter((file) => !state.isCached(file));
    this.#aim = {
      data,
      before: row ? found : this.kind === "insert" ? null : undefined,
      after,
      displaced: taken.length > 0 ? await stamp(state, taken) : [],
      isNeeded,
    };
  }

  answered(answer: Answer, failure?: unknown): void {
    this.#answer = answer;
    this.#failure = failure;
    if (this.#target.transaction !== undefined) for (const { draft } of this.parts) draft?.keeping.file?.detach();
    if (this.#target.key === null)
      this.#target = { ...this.#target, key: this.link.owner.records.keyOf(this.link.record) };
  }

  /** Call it once. Until then the write's promotion, or a rollback, may need its changes and their files' content. */
  async settled(): Promise<void> {
    if (this.instance.hasChanges) this.link.unsettled--;
    for (const part of this.parts) await part.dropRendition();
    for (const release of this.#releases) await release();
  }

  /** Gives the instance its changes back. Unless the write is known to be void, the files that it named are spent. */
  putBack(isVoid: boolean): void {
    if (this.kind === "delete") return;
    this.instance.putBack(this.hasRun || this.#answer === "undone" ? "rolled-back" : "waiting", isVoid);
  }

  // A damaged column may be replaced. A list that was declared as a single file is not damaged, and must stay.
  #read(row: RowText): ColumnData | null | undefined {
    const text = row[this.attribute];
    const mustBeRead = this.needsRow || (this.kind !== "delete" && holdsList(text));
    return mustBeRead ? this.link.state.parse(text) : readColumn(this.link, row);
  }

  #apply(current: ColumnData | null, isSeen: boolean): ColumnData | null {
    const items = itemsOf(current);
    for (const part of this.parts) part.applyTo(items, isSeen);
    // The app's own changes are saved whole or not at all. A promotion goes on with the items that are left.
    const stale = this.parts.filter(({ isStale }) => isStale);
    const refused = stale.find(({ draft }) => draft || stale.length === this.parts.length);
    if (refused || (this.needsRow && !isSeen)) {
      this.#failure = new AttachmentChangedError((refused?.state ?? this.link.state).label());
      throw this.#failure;
    }
    const data = columnOfItems(items, this.#orders);
    this.#changes.check?.(current, data);
    return data;
  }
}

export function targetOf(link: Link, kind: Kind, transaction: unknown): Target {
  return { rows: link.rows, key: kind === "insert" ? null : link.key, transaction };
}
