import type { Binding, ColumnState } from "../change/column-state.js";
import { brand } from "../copies/brand.js";
import type { AnyRecord, Context, RowKey, Scope } from "../engine/scope.js";
import { ConfigurationError, HoldfastError } from "../errors/holdfast-error.js";
import type { ColumnData } from "../file/file-data.js";
import { completeRows } from "../rows/complete-rows.js";
import type { Rows, RowValues } from "../rows/row-access.js";
import { type Attachment, rowValues, stateFor } from "./attachment.js";
import { passToFollower } from "./followers.js";
import type { RecordAccess } from "./record-access.js";

/** A model's attachments, as a link sees them. */
export interface Owner {
  readonly name: string;
  /** The name that it was declared under, which may be its class's. A queued job may have that one. */
  readonly declaredName: string;
  readonly all: readonly Attachment[];
  readonly records: RecordAccess;
  link(record: object, name: string): Link;
}

/** One attachment of one ORM record. */
export class Link implements Binding {
  static {
    brand(this, "Link");
  }

  readonly owner: Owner;
  readonly attachment: Attachment;
  readonly record: object;
  readonly state: ColumnState;
  /** How many of its changes are written, or being written, and may yet come back. */
  unsettled = 0;

  constructor(owner: Owner, attachment: Attachment, record: object) {
    this.owner = owner;
    this.attachment = attachment;
    this.record = record;
    this.state = stateFor(attachment, this);
  }

  read(): unknown {
    const { records } = this.owner;
    const column = records.get(this.record, this.attachment.attribute);
    return column === undefined && records.isNew(this.record) ? null : column;
  }

  scope(context: Context, signal: AbortSignal | undefined): Scope {
    const { owner, record } = this;
    const key = owner.records.keyOf(record);
    return {
      record: record as AnyRecord,
      model: owner.name,
      key,
      name: this.attachment.name,
      derivative: null,
      context,
      signal,
    };
  }

  draftChanged(): void {
    this.markChanged();
    for (const { name, options } of this.owner.all) {
      if (options.follow !== this.attachment.name) continue;
      passToFollower(
        this.state.item(undefined),
        this.owner.link(this.record, name).state.item(undefined),
        options.dependent,
      );
    }
  }

  markChanged(): void {
    this.owner.records.markChanged(this.record, this.attachment.name, this.state.changed);
  }

  get leader(): Link | undefined {
    const { follow } = this.attachment.options;
    if (follow === undefined) return undefined;
    if (this.owner.all.some(({ name }) => name === follow)) return this.owner.link(this.record, follow);
    throw new ConfigurationError(
      `"${this.attachment.name}" follows "${follow}", which is not an attachment of ${this.owner.name}.`,
    );
  }

  get rows(): Rows {
    return completeRows(this.owner.records.rowsOf(this.record));
  }

  /** The key of a record that must have a row. */
  get key(): RowKey {
    const key = this.owner.records.keyOf(this.record);
    if (key) return key;
    throw new HoldfastError(
      "no_primary_key",
      `${this.state.label()} has no row to write to. Save the record, or load it with its primary key.`,
    );
  }

  /** The instance's present values of the attributes that this attachment writes. */
  snapshot(): RowValues {
    return Object.fromEntries(
      this.attachment.attributes.map((name) => [name, this.owner.records.get(this.record, name)]),
    );
  }

  show(data: ColumnData | null, isSaved: boolean): void {
    this.owner.records.set(this.record, rowValues(this.attachment, data), isSaved);
  }
}

/** A record's links for `names`, and for the followers that their changes reach. All of them by default. */
export function linksOf(owner: Owner, record: object, names?: readonly string[]): Link[] {
  const isIncluded = (link: Link): boolean =>
    !names ||
    names.includes(link.attachment.name) ||
    (link.state.drafted[0]?.draft?.origin.isImplied === true && isIncluded(link.leader as Link));
  return owner.all.map(({ name }) => owner.link(record, name)).filter(isIncluded);
}
