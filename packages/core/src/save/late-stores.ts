import { renderFile, storeFile } from "../change/promotion.js";
import { mapConcurrently } from "../collections/map-concurrently.js";
import { TempFiles } from "../content/temp-files.js";
import { instrument } from "../events/instrument.js";
import type { FileData } from "../file/file-data.js";
import { onDisk } from "../processing/on-disk.js";
import type { Promoted, Rendition } from "../processing/rendition.js";
import type { Unit } from "../settlement/journal.js";
import type { Entry } from "../write/entry.js";
import type { Part } from "../write/part.js";
import { type Cached, storeAll } from "../write/promote-row.js";
import { swapPromoted } from "./amend-row.js";
import { concurrencyOf } from "./record-validation.js";

interface Rendered extends Cached {
  readonly rendition: Rendition;
}

/** Files that are processed before an INSERT, and stored after it, since their `location` needs the row's key. */
export class LateStores {
  readonly #temp = new TempFiles();
  readonly #rendered = new Map<Part, Rendered | undefined>();

  async render(part: Part, file: FileData): Promise<void> {
    const { state, draft } = part;
    // A long list waits on disk, so that memory does not grow with its length.
    const mayStayInMemory = this.#rendered.size < state.engine.settings.concurrency;
    this.#rendered.set(part, undefined);
    const scope = state.scope(draft?.options.signal);
    const made = await renderFile(state, file, draft, this.#temp, scope);
    const rendition = mayStayInMemory ? made : await onDisk(state.engine, made, this.#temp, scope.signal);
    this.#rendered.set(part, { state, file, draft, rendition });
  }

  /** Stores the files of the entries that were inserted, and drops the rest. */
  async store(inserted: readonly Entry[], unit: Unit): Promise<void> {
    if (this.#rendered.size === 0) return;
    try {
      await mapConcurrently(inserted, concurrencyOf(inserted.map(({ link }) => link)), async ({ link, parts }) => {
        const due = parts.flatMap((part) => this.#rendered.get(part) ?? []);
        await swapPromoted(link, await storeAll(due, storeRendered), unit);
      });
    } finally {
      this.#rendered.clear();
      await this.#temp.dispose();
    }
  }
}

function storeRendered({ state, file, draft = null, rendition }: Rendered): Promise<Promoted> {
  const scope = state.scope(draft?.options.signal);
  return instrument("promote", { name: scope.name, id: file.id }, () => storeFile(state, rendition, draft, scope));
}
