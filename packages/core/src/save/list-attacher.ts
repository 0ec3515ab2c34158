import type { SignalOptions } from "../attacher/base-attacher.js";
import type { Assignable } from "../change/assign.js";
import type { AssignOptions } from "../change/draft.js";
import type { Context } from "../engine/scope.js";
import { HoldfastError } from "../errors/holdfast-error.js";
import type { ValidationIssue } from "../errors/validation-errors.js";
import type { ItemData } from "../file/file-data.js";
import type { ListItem } from "../file/uploaded-file.js";
import { addItems, assignItems, removeItems, reorderItems } from "../list/edit-list.js";
import type { ListState } from "../list/list-state.js";
import type { Assignables, ItemKeys } from "../list/list-values.js";
import type { Link } from "../model/link.js";
import type { Source } from "../source/source.js";
import type { Persistence, PersistOptions } from "./persistence.js";
import { RecordAttacher } from "./record-attacher.js";
import { RecordValidation } from "./record-validation.js";

/**
 * One list of an ORM record. Its changes wait for the next save, which makes them to the list that the row holds by then.
 *
 * @example
 * const photos = attacherOf(album, "photos");
 * const [key] = photos.add(fromPath("cat.jpg"));
 * photos.reorder(key);
 * await photos.persist();
 */
export class ListAttacher<M extends object = object, D = object, T = unknown> {
  readonly #link: Link;
  readonly #list: ListState;
  readonly #persistence: Persistence;

  /** @internal */
  constructor(link: Link, list: ListState, persistence: Persistence) {
    this.#link = link;
    this.#list = list;
    this.#persistence = persistence;
  }

  /** The items, in order. A new file is among them once `validate` or a save has cached it. */
  get files(): readonly ListItem<M, D>[] {
    return this.#list.files as readonly ListItem<M, D>[];
  }

  /** The stored form: what the column holds, or would after a save. */
  get data(): readonly ItemData[] {
    return this.#list.data ?? [];
  }

  /** The items as they were before the unsaved changes. Empty when there are no such changes. */
  get previous(): readonly ListItem<M, D>[] {
    const saved = this.changed ? this.#list.saved : null;
    return (saved ?? []).map((data) => this.#list.engine.file(data) as ListItem<M, D>);
  }

  /** The sources that were added and are not yet cached. */
  get pending(): readonly Source[] {
    return this.#list.drafted.flatMap(({ draft }) => (draft?.data === undefined && draft?.source) || []);
  }

  get changed(): boolean {
    return this.#list.changed;
  }

  /** From the last validation. An issue about one file has its `item`. */
  get errors(): readonly ValidationIssue[] {
    return this.#list.errors;
  }

  /** Reaches every slot, for every item. Set keys on it before the save. */
  get context(): Context {
    return this.#list.context;
  }

  /** The value for a hidden field, so that a form which failed keeps the files that it added and that passed the rules. */
  get cachedJson(): string {
    const added = new Set(this.#list.drafted.filter(({ saved }) => saved === null).map(({ key }) => key));
    const texts = this.#list.keys().flatMap((key) => (added.has(key) && this.item(key).cachedJson) || []);
    return texts.length > 0 ? `[${texts.join(",")}]` : "";
  }

  /** Adds one file or many at the end, and gives their keys. It skips untouched inputs, and does no I/O. */
  add(values: Assignables, options?: AssignOptions): string[] {
    return addItems(this.#list, values, options);
  }

  /** Keys that are gone are ignored. */
  remove(keys: ItemKeys): void {
    removeItems(this.#list, keys);
  }

  /** Gives an item another file. It keeps its key and its place. */
  replace(key: string, value: Assignable, options?: AssignOptions): void {
    this.item(key).assign(value, options);
  }

  /** Puts these items first, in this order. The others follow as they were, and keys that are gone are ignored. */
  reorder(keys: ItemKeys): void {
    reorderItems(this.#list, keys);
  }

  /** Makes the changes that turn the list, as it was loaded, into these items and new files. */
  assign(values: Assignables, options?: AssignOptions): void {
    assignItems(this.#list, values, options);
  }

  /** The attacher of one item, for its metadata, derivatives and place. It throws for a key that the list lacks. */
  item(key: string): RecordAttacher<M, D, T> {
    const list = this.#list;
    // An unreadable column says so, and is not taken for an empty one.
    void list.saved;
    if (list.has(key)) return new RecordAttacher(list.item(key), this.#persistence);
    throw new HoldfastError("item_not_found", `${list.label()} has no item with the key ${JSON.stringify(key)}.`);
  }

  /** Caches the new files, extracts their metadata, runs the rules, and counts the list as it was loaded. */
  async validate({ signal }: SignalOptions = {}): Promise<boolean> {
    await new RecordValidation(() => ({ rules: "enforce", signal })).run([this.#link]);
    return this.errors.length === 0;
  }

  /** Saves this list through the ORM. */
  persist(options: PersistOptions<T> = {}): Promise<void> {
    return this.#persistence.persist(options);
  }

  /**
   * Writes this list's column, and no other. Rejects with `AttachmentChangedError` if an item that it edits, replaces
   * or removes no longer has the file that the record was loaded with.
   */
  atomicPersist(options: PersistOptions<T> = {}): Promise<void> {
    return this.#persistence.atomicPersist(options);
  }

  /** Promotes the cached items. Rejects with `AttachmentChangedError` if the row has lost them all. */
  atomicPromote(options: PersistOptions<T> = {}): Promise<void> {
    return this.#persistence.atomicPromote(options);
  }

  /** Does what `hooks: false` left undone: promotes the saved files, and deletes those that have left the list. */
  finalize(options: PersistOptions<T> = {}): Promise<void> {
    return this.#persistence.finalize(options);
  }

  /** Deletes every file, by emptying the column, or because this instance's row was deleted. */
  destroy(options: PersistOptions<T> = {}): Promise<void> {
    return this.#persistence.destroy(options);
  }
}
