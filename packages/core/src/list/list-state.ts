import { ItemState } from "../change/attachment-state.js";
import { ColumnState, NO_ERRORS } from "../change/column-state.js";
import type { Draft } from "../change/draft.js";
import { Reordering } from "../change/reordering.js";
import { brand } from "../copies/brand.js";
import type { ItemData, ListData } from "../file/file-data.js";
import { columnOfItems, type Items, itemsOf, type Order, putItem } from "../file/list-data.js";
import { parseList } from "../file/parse-column.js";
import { type ListItem, UploadedFile } from "../file/uploaded-file.js";

/** A list of one record. Each item that changes has a state of its own, and goes the way of a single attachment. */
export class ListState extends ColumnState<ListData> {
  static {
    brand(this, "ListState");
  }

  /** The drafts and reorderings that came from assigning an array. The next such assignment takes them back. */
  readonly assigned: WeakSet<object> = new WeakSet();
  /** The value that each added item was made from, so that a call which is made again does not add it twice. */
  readonly values: WeakMap<Draft, unknown> = new WeakMap();
  /** The keys that this instance has removed. */
  readonly removed: Set<string> = new Set();
  // They stay after a save, so that the additions which a rollback gives back are in the order that they were made.
  readonly #items = new Map<string, ItemState>();
  readonly #reorderings: Reordering[] = [];
  #index: { readonly of: ListData | null; readonly items: Items } | undefined;
  #shown: { readonly of: ListData | null; readonly files: readonly ListItem[] } | undefined;

  get data(): ListData | null {
    if (!this.changed) return this.saved;
    const items = itemsOf(this.saved);
    for (const { key, draft } of this.drafted) if (draft?.data !== undefined) putItem(items, key, draft.data);
    return columnOfItems(
      items,
      this.#reorderings.map(({ order }) => order),
    ) as ListData | null;
  }

  get files(): readonly ListItem[] {
    const { data } = this;
    if (this.#shown?.of !== data) {
      this.#shown = { of: data, files: Object.freeze((data ?? []).map((item) => this.#fileOf(item))) };
    }
    return this.#shown.files;
  }

  get changed(): boolean {
    for (const item of this.#items.values()) if (item.draft) return true;
    return this.#reorderings.length > 0;
  }

  get drafted(): readonly ItemState[] {
    return [...this.#items.values()].filter(({ draft }) => draft);
  }

  get reorderings(): readonly Reordering[] {
    return this.#reorderings;
  }

  item(key: string): ItemState {
    const item =
      this.#items.get(key) ??
      // An item that is not in the loaded list may be in the row all the same, so it counts as not loaded.
      new ItemState(this, key, { read: () => this.#savedItems().get(key), draftChanged: () => this.touch() });
    this.#items.set(key, item);
    return item;
  }

  /** Whether the list has this item, as it is saved or as a change that waits. */
  has(key: string): boolean {
    const draft = this.#items.get(key)?.draft;
    return draft ? !draft.isRemoval : this.#savedItems().has(key);
  }

  /** The keys that the list would have after a save, with those of the sources that are not yet read. */
  keys(): string[] {
    const added = this.drafted.map(({ key }) => key);
    const all = new Set([...(this.#savedItems().keys() as Iterable<string>), ...added]);
    const items = new Map([...all].filter((key) => this.has(key)).map((key) => [key, { key } as ItemData]));
    const orders = this.#reorderings.map(({ order }) => order);
    return ((columnOfItems(items, orders) ?? []) as ListData).map(({ key }) => key);
  }

  reorder(order: Order): Reordering {
    return new Reordering(order, this.#reorderings);
  }

  /** Call it once after any number of changes. What was rolled back can then no longer cost the list a file. */
  touch(): void {
    const harmful = this.drafted.filter(
      ({ draft, saved }) => draft?.turn === "rolled-back" && (saved || draft.isRemoval),
    );
    const drafts = new Set<object | null>(harmful.map(({ draft }) => draft));
    const isAssignment = harmful.some(({ draft }) => this.assigned.has(draft as Draft));
    this.dropRolledBack((change) => drafts.has(change) || (isAssignment && this.assigned.has(change)));
    this.errors = NO_ERRORS;
    this.binding.draftChanged();
  }

  /** Forgets those of the changes that a rollback gave back which a new one takes the place of. */
  dropRolledBack(isReplaced: (change: Draft | Reordering) => boolean): void {
    const isDropped = (change: Draft | Reordering): boolean => change.turn === "rolled-back" && isReplaced(change);
    for (const item of this.drafted) if (isDropped(item.draft as Draft)) item.settleOn(null);
    for (const reordering of this.#reorderings.filter(isDropped)) reordering.drop();
  }

  reset(): void {
    if (!this.changed) return;
    for (const item of this.drafted) item.settleOn(null);
    this.#reorderings.length = 0;
    this.touch();
  }

  parse(column: unknown): ListData | null {
    return parseList(column, this);
  }

  #fileOf(data: ItemData): ListItem {
    return new UploadedFile(data, this.engine, this.#items.get(data.key)?.draft?.write, this) as ListItem;
  }

  #savedItems(): Items {
    const { readable } = this;
    if (this.#index?.of !== readable) this.#index = { of: readable, items: itemsOf(readable) };
    return this.#index.items;
  }
}
