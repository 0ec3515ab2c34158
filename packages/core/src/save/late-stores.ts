import type { Draft } from "../change/draft.js";
import { renderFile, storeFile } from "../change/promotion.js";
import { mapConcurrently } from "../collections/map-concurrently.js";
import { TempFiles } from "../content/temp-files.js";
import { instrument } from "../events/instrument.js";
import type { FileData } from "../file/file-data.js";
import type { Rendition } from "../processing/rendition.js";
import type { Unit } from "../settlement/journal.js";
import type { Entry } from "../write/entry.js";
import { promotion } from "../write/promote-row.js";
import { amendRow } from "./amend-row.js";
import { concurrencyOf } from "./record-validation.js";

/** Files that are processed before an INSERT, and stored after it, since their `location` needs the row's key. */
export class LateStores {
  readonly #temp = new TempFiles();
  readonly #renditions = new Map<Entry, Rendition | undefined>();

  async render(entry: Entry, draft: Draft, cached: FileData): Promise<void> {
    const { state } = entry.link;
    this.#renditions.set(entry, undefined);
    this.#renditions.set(entry, await renderFile(state, cached, draft, this.#temp, state.scope(draft.options.signal)));
  }

  /** Stores the files of the entries that were inserted, and drops the rest. */
  async store(inserted: readonly Entry[], unit: Unit): Promise<void> {
    if (this.#renditions.size === 0) return;
    const due = inserted.filter((entry) => this.#renditions.get(entry));
    try {
      await mapConcurrently(due, concurrencyOf(due.map(({ link }) => link)), (entry) => this.#storeOne(entry, unit));
    } finally {
      this.#renditions.clear();
      await this.#temp.dispose();
    }
  }

  async #storeOne(entry: Entry, unit: Unit): Promise<void> {
    const { link, instance } = entry;
    const rendition = this.#renditions.get(entry) as Rendition;
    const scope = link.state.scope(instance.draft?.options.signal);
    const promoted = await instrument("promote", { name: scope.name, id: rendition.cached.id }, () =>
      storeFile(link.state, rendition, instance.draft, scope),
    );
    await amendRow(link, promotion(rendition.cached, promoted), unit);
  }
}
