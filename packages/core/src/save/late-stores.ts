// Files whose `location` needs the row's key are processed before the INSERT, and stored after it.
import { renderFile } from "../change/promotion.js";
import { mapConcurrently } from "../collections/map-concurrently.js";
import type { FileData } from "../file/file-data.js";
import { onDisk } from "../processing/on-disk.js";
import type { Unit } from "../settlement/journal.js";
import type { Entry } from "../write/entry.js";
import type { Part } from "../write/part.js";
import { storeAll, storeCached } from "../write/promote-row.js";
import { swapPromoted } from "./amend-row.js";
import { concurrencyOf } from "./record-validation.js";

export function renderEarly({ parts }: Entry, part: Part, file: FileData): Promise<void> {
  const { state, draft } = part;
  const scope = state.scope(draft?.options.signal);
  return part.render(async (temp) => {
    const rendition = await renderFile(state, file, draft, temp, scope);
    // A long list waits on disk, so that memory does not grow with its length.
    return parts.length > state.engine.settings.concurrency
      ? onDisk(state.engine, rendition, temp, scope.signal)
      : rendition;
  });
}

/** Stores what these inserts have rendered. Anything that is left is stored once their transaction has committed. */
export async function storeLate(inserted: readonly Entry[], unit: Unit): Promise<void> {
  const due = inserted.filter(({ parts }) => parts.some(({ rendition }) => rendition));
  await mapConcurrently(due, concurrencyOf(due.map(({ link }) => link)), async ({ link, parts }) => {
    const files = parts.flatMap(({ state, draft, rendition }) =>
      rendition ? [{ state, draft, file: rendition.cached, rendition }] : [],
    );
    try {
      const promotions = await storeAll(files, (cached) =>
        storeCached(cached, cached.state.scope(cached.draft?.options.signal)),
      );
      await swapPromoted(link, promotions, unit);
    } finally {
      for (const part of parts) await part.dropRendition();
    }
  });
}
