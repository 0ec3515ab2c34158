import { randomUUID } from "node:crypto";
import { type ListedFile, type ListOptions, type ListPage, pageLimit } from "@holdfast/core/storage";
import { isTemporary } from "./paths.js";
import { walk } from "./walk.js";

const MAX_PAUSED = 16;
const PAUSE_MS = 5 * 60_000;

interface Listing {
  readonly prefix: string;
  readonly batches: AsyncIterator<ListedFile[], void>;
  /** Found already, and not yet on a page. */
  readonly ahead: ListedFile[];
}

/**
 * Cuts a walk into pages. The walk is paused between them, so that a large folder is read and sorted once. A cursor
 * also holds the last id, from which a new walk starts when the paused one is gone or belongs to another process.
 */
export class Pager {
  readonly #root: string;
  readonly #paused = new Map<string, { readonly listing: Listing; readonly expiry: NodeJS.Timeout }>();

  constructor(root: string) {
    this.#root = root;
  }

  async page(options: ListOptions): Promise<ListPage> {
    const { prefix = "", cursor, signal } = options;
    const limit = pageLimit(options);
    signal?.throwIfAborted();
    const paused = cursor === undefined ? undefined : this.#take(cursor);
    const listing = paused?.prefix === prefix ? paused : this.#start(prefix, cursor);
    while (listing.ahead.length <= limit) {
      const batch = await listing.batches.next();
      signal?.throwIfAborted();
      if (batch.done) return { files: listing.ahead };
      listing.ahead.push(...batch.value.filter(({ id }) => !isTemporary(id)));
    }
    const files = listing.ahead.splice(0, limit);
    return { files, cursor: this.#pause(listing, files.at(-1) as ListedFile) };
  }

  #start(prefix: string, cursor: string | undefined): Listing {
    return { prefix, batches: walk(this.#root, prefix, cursor?.slice(cursor.indexOf(":") + 1)), ahead: [] };
  }

  #pause(listing: Listing, last: ListedFile): string {
    const [oldest] = this.#paused.keys();
    if (oldest !== undefined && this.#paused.size >= MAX_PAUSED) this.#take(oldest);
    const cursor = `${randomUUID()}:${last.id}`;
    this.#paused.set(cursor, { listing, expiry: setTimeout(() => this.#take(cursor), PAUSE_MS).unref() });
    return cursor;
  }

  #take(cursor: string): Listing | undefined {
    const paused = this.#paused.get(cursor);
    this.#paused.delete(cursor);
    clearTimeout(paused?.expiry);
    return paused?.listing;
  }
}
