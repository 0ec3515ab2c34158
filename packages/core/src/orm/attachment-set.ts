import { removal, upload } from "../change/assign.js";
import type { Draft } from "../change/draft.js";
import { brand } from "../copies/brand.js";
import { UnsupportedOperationError } from "../errors/attachment-errors.js";
import { ConfigurationError } from "../errors/holdfast-error.js";
import type { ListItem, UploadedFile } from "../file/uploaded-file.js";
import { duplicateItems } from "../list/edit-list.js";
import { ListState } from "../list/list-state.js";
import { assignProperty } from "../model/assign-property.js";
import { Attachment } from "../model/attachment.js";
import type { AttachmentOptions, AttachmentsOptions } from "../model/attachment-options.js";
import { hiddenField } from "../model/hidden-field.js";
import { Link, linksOf, type Owner } from "../model/link.js";
import type { RecordAccess } from "../model/record-access.js";
import { ListAttacher } from "../save/list-attacher.js";
import { Persistence, type UnitFinder } from "../save/persistence.js";
import { RecordAttacher } from "../save/record-attacher.js";
import { RecordDestroy } from "../save/record-destroy.js";
import { RecordSave } from "../save/record-save.js";
import type { SaveOptions } from "../save/save-options.js";
import type { Unit } from "../settlement/journal.js";
import { toSource } from "../source/to-source.js";
import type { Uploader } from "../uploader/uploader.js";
import { checkNeighbours } from "./check-neighbours.js";
import { ClassFields } from "./class-fields.js";

export interface OrmAccess<R extends object, T> extends RecordAccess<R, T> {
  /** The given transaction or the ambient one, with its journal. Undefined outside any. */
  unitOf(record: R, transaction: T | undefined): Unit<T> | undefined;
  /** Another instance of the record's class, from its constructor and no files. It shows what class fields do. */
  blank?(record: R): R;
  /** True where records are plain rows, whose own properties are their files and no class fields. */
  readonly hasPlainRows?: boolean;
  /** The model's name in the ORM's metadata, where that may differ from the one that its set was made with. */
  modelName?(): string | undefined;
}

export const OWNER: unique symbol = Symbol.for("holdfast.owner");

/** The attachments of one model. An ORM adapter declares them here, and forwards the ORM's events. */
export class AttachmentSet<R extends object = object, T = unknown> {
  static {
    brand(this, "AttachmentSet");
  }

  /** @internal */
  readonly [OWNER]: Owner;
  readonly #access: OrmAccess<R, T>;
  readonly #all: Attachment[] = [];
  readonly #links = hiddenField<Link[]>();
  readonly #attachers = new WeakMap<Link, RecordAttacher | ListAttacher>();
  /** The changes that a class gave its new records. */
  #defaults: WeakSet<object> | undefined;
  readonly #fields = new ClassFields<R>({
    blank: (record) => this.#access.blank?.(record),
    assign: (record, property, value) => assignProperty(this.#linkWith(record, property), property, value),
    initialise: (record, property, value) => this.initialise(record, property, value),
  });

  constructor(name: string, access: OrmAccess<R, T>) {
    this.#access = access;
    this[OWNER] = {
      get name() {
        return access.modelName?.() ?? name;
      },
      declaredName: name,
      all: this.#all,
      records: access,
      link: (record, name) => this.#link(record, name),
    };
  }

  get name(): string {
    return this[OWNER].name;
  }

  get all(): readonly Attachment[] {
    return this.#all;
  }

  /** The followers' names, for each leader that has some. */
  get followers(): Readonly<Record<string, readonly string[]>> {
    const namesOf = (leader: string): string[] =>
      this.#all.filter(({ options }) => options.follow === leader).map(({ name }) => name);
    return Object.fromEntries(
      this.#all.flatMap(({ options: { follow } }) => (follow ? [[follow, namesOf(follow)]] : [])),
    );
  }

  /** Declares an attachment, in place of any earlier one of that name. */
  add<O extends object>(
    name: string,
    uploader: Uploader<object, unknown>,
    options: AttachmentOptions<O> = {},
  ): Attachment {
    return this.#declare(new Attachment(name, uploader as Uploader, options as AttachmentOptions, false));
  }

  /** The same for a list. */
  addList<O extends object>(
    name: string,
    uploader: Uploader<object, unknown>,
    options: AttachmentsOptions<O> = {},
  ): Attachment {
    return this.#declare(new Attachment(name, uploader as Uploader, options as AttachmentsOptions, true));
  }

  /** The attacher of a single attachment, or with `item` that of a list's item. */
  attacher(record: R, name: string, item?: string): RecordAttacher<object, object, T> {
    const attacher = this.anyAttacher(record, name);
    return attacher instanceof ListAttacher ? attacher.item(item as string) : attacher;
  }

  /** For `attacherOf`: the attacher of a single attachment, or that of a list. */
  anyAttacher(record: R, name: string): RecordAttacher<object, object, T> | ListAttacher<object, object, T> {
    this.adoptFields(record);
    const link = this.#link(record, name);
    const attacher = this.#attachers.get(link) ?? this.#newAttacher(link);
    this.#attachers.set(link, attacher);
    return attacher;
  }

  /** For the model's getter of a single attachment. Undefined when the column was not loaded. */
  file(record: R, name: string): UploadedFile | null | undefined {
    this.adoptFields(record);
    const link = this.#link(record, name);
    const state = link.state.item(undefined);
    return state.file ?? (state.draft || link.read() !== undefined ? null : undefined);
  }

  /** The same for a list. */
  files(record: R, name: string): readonly ListItem[] | undefined {
    this.adoptFields(record);
    const link = this.#link(record, name);
    return link.read() === undefined ? undefined : (link.state as ListState).files;
  }

  /** For the model's setters. `property` is one of an attachment's `properties`. */
  assign(record: R, property: string, value: unknown): void {
    this.#fields.set(record, property, value);
  }

  /** For a setter that the class's own constructor called. That is a default for a new record, and never removes a file. */
  initialise(record: R, property: string, value: unknown): void {
    if (value == null || !this.#access.isNew(record)) return;
    const link = this.#linkWith(record, property);
    if (link.attachment.setters.get(property) === "remove" || link.state.changes.length > 0) return;
    assignProperty(link, property, value);
    this.#defaults ??= new WeakSet();
    for (const change of link.state.changes) this.#defaults.add(change);
  }

  /** Call it while a record may be under construction, before its class's field initialisers can reach `assign`. */
  expectFields(record: R): void {
    this.#fields.expect(record);
  }

  /** Call it when the ORM has run a record's constructor. It removes the class fields that hide the accessors. */
  constructed(record: R): void {
    this.#fields.constructed(record);
  }

  /** The same for a record that the app made with `new`, whose fields it may have assigned to. */
  adoptFields(record: R): void {
    this.#fields.adopt(record);
    if (!this.#defaults || this.#access.isNew(record)) return;
    const isDefault = (change: Pick<Draft, "turn">): boolean =>
      change.turn === "waiting" && Boolean(this.#defaults?.has(change));
    // An upsert or a merge has made the record stand for a row that was there, whose file no default may replace.
    for (const link of this.#links.get(record) ?? []) {
      for (const item of link?.state.drafted ?? []) if (isDefault(item.draft as Draft)) item.change(null);
      for (const reordering of link?.state.reorderings.filter(isDefault) ?? []) reordering.drop();
    }
  }

  /** For a record that the app passes as another's values: its own properties, without its attachments' initialisers. */
  valuesOf(record: R): Record<string, unknown> {
    return this.#fields.valuesOf(record);
  }

  /** Whether a save of this record has anything to do with attachments. It parses no column. */
  needsSave(record: R): boolean {
    this.adoptFields(record);
    if (this.#links.get(record)?.some((link) => link?.state.changes.length)) return true;
    return this.#all.some(({ limits }) => limits.min > 0) && this.#access.isNew(record);
  }

  /** The names of the attachments with a change that waits to be saved. */
  changed(record: R): string[] {
    this.adoptFields(record);
    return (this.#links.get(record) ?? []).filter((link) => link.state.changed).map((link) => link.attachment.name);
  }

  /** Those of `changed` that were written once, and wait again because of a rollback. */
  rolledBack(record: R): string[] {
    return this.changed(record).filter((name) =>
      this.#link(record, name).state.changes.every(({ turn }) => turn === "rolled-back"),
    );
  }

  /** Drops unsaved changes, as when a record is reloaded. */
  reset(record: R): void {
    this.adoptFields(record);
    for (const link of this.#links.get(record) ?? []) link?.state.reset();
  }

  /** Gives `target` copies of `original`'s files, derivatives included, when it is saved. */
  copy(original: R, target: R): void {
    this.adoptFields(target);
    this.adoptFields(original);
    for (const { name } of this.#all) {
      const [from, to] = [original, target].map((record) => this.#link(record, name)) as [Link, Link];
      if (from.read() === undefined || from.state.changed) {
        throw new ConfigurationError(`${from.state.label()} is not loaded or not saved, so it cannot be copied.`);
      }
      if (to.state instanceof ListState) duplicateItems(to.state, (from.state as ListState).files);
      else {
        const { file } = from.state.item(undefined);
        to.state.item(undefined).change(file ? upload(toSource(file), { duplicateOf: file }) : removal());
      }
    }
  }

  /** Tells `onError` that the app put a value of its own in the data attribute, which a statement has left out. */
  async reportIgnored(record: R, name: string): Promise<void> {
    const { state, attachment } = this.#link(record, name);
    const message = `${state.label()} was left as it was: "${attachment.attribute}" cannot be written directly. Assign a file, or use the attacher's set().`;
    await state.engine.report(new UnsupportedOperationError(message), state.scope());
  }

  beginSave(record: R, options: SaveOptions = {}): RecordSave<T> {
    return new RecordSave(this[OWNER], record, options);
  }

  /** Call it just before the statement that deletes these records' rows for good. */
  beginDestroy(records: readonly R[], unit: Unit<T>): Promise<RecordDestroy> {
    return RecordDestroy.begin(
      records.map((record) => linksOf(this[OWNER], record)),
      unit,
    );
  }

  /** @deprecated It proves less than `beginDestroy`, so more files are left for `sweep`. */
  async beforeDestroy(record: R, unit: Unit<T>): Promise<void> {
    await (await this.beginDestroy([record], unit)).leaveUncounted();
  }

  #declare(attachment: Attachment): Attachment {
    const others = this.#all.filter(({ name }) => name !== attachment.name);
    checkNeighbours(this.name, attachment, others);
    const index = this.#all.findIndex(({ name }) => name === attachment.name);
    this.#all[index === -1 ? this.#all.length : index] = attachment;
    if (!this.#access.hasPlainRows) this.#fields.watch(this.#all.flatMap(({ properties }) => properties));
    return attachment;
  }

  #newAttacher(link: Link): RecordAttacher | ListAttacher {
    const { state } = link;
    const persistence = new Persistence(link, this.#access.unitOf.bind(this.#access) as UnitFinder);
    return state instanceof ListState
      ? new ListAttacher(link, state, persistence)
      : new RecordAttacher(state.item(undefined), persistence);
  }

  #linkWith(record: R, property: string): Link {
    return this.#link(record, this.#all.find(({ setters }) => setters.has(property))?.name ?? property);
  }

  #link(record: object, name: string): Link {
    const index = this.#all.findIndex((attachment) => attachment.name === name);
    const attachment = this.#all[index];
    if (!attachment) {
      const names = this.#all.map((known) => `"${known.name}"`).join(", ");
      throw new ConfigurationError(`${this.name} has no attachment named ${JSON.stringify(name)} (it has ${names}).`);
    }
    let links = this.#links.get(record);
    if (!links) {
      // An empty array would grow to 17 slots at its first element, for every row that is read.
      links = new Array(this.#all.length);
      this.#links.add(record, links);
    }
    const known = links[index];
    // A change is saved under the declaration that it was made under, and a rollback gives it back to that link.
    if (known && (known.attachment === attachment || known.state.changes.length > 0 || known.unsettled > 0))
      return known;
    const link = new Link(this[OWNER], attachment, record);
    if (known) Object.assign(link.state.context, known.state.context);
    links[index] = link;
    return link;
  }
}
