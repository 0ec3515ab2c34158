import type { AttachmentState } from "../change/attachment-state.js";
import type { Draft } from "../change/draft.js";
import { promoteFile, storeFile } from "../change/promotion.js";
import { mapConcurrently } from "../collections/map-concurrently.js";
import type { Scope } from "../engine/scope.js";
import { AttachmentChangedError } from "../errors/attachment-errors.js";
import { instrument } from "../events/instrument.js";
import { type FileData, isSameFile } from "../file/file-data.js";
import { itemsOf } from "../file/list-data.js";
import { mergeEdits } from "../file/merge-edits.js";
import type { Link } from "../model/link.js";
import { readColumn } from "../model/read-column.js";
import type { Promoted, Rendition } from "../processing/rendition.js";
import type { Target } from "./entry.js";
import { type Intent, Part } from "./part.js";

/** A cached file that a row names. */
export interface Cached {
  readonly state: AttachmentState;
  readonly file: FileData;
  /** The change that cached it, for its options. */
  readonly draft?: Draft | null;
  /** The cached copy, if it is to go once it is promoted. */
  readonly upload?: FileData | undefined;
  /** What processing has made of it already. */
  readonly rendition?: Rendition | undefined;
}

/** The files that are stored and wait for their swap, and those that could not be stored. */
export interface Promotions<C extends Cached = Cached> {
  readonly parts: Part[];
  readonly failures: { readonly cached: C; readonly error: unknown }[];
}

/** The cached files of a column, as its record has it. */
export function cachedFiles({ state }: Link): Cached[] {
  return [...itemsOf(state.saved)].flatMap(([key, file]) =>
    state.isCached(file) ? [{ state: state.item(key), file }] : [],
  );
}

/** Stores one column's cached files, `concurrency` at a time, for one swap. One's failure does not stop the others. */
export async function storeAll<C extends Cached>(
  files: readonly C[],
  store: (cached: C) => Promise<Promoted>,
): Promise<Promotions<C>> {
  const promotions: Promotions<C> = { parts: [], failures: [] };
  await mapConcurrently(files, files[0]?.state.engine.settings.concurrency ?? 1, async (cached) => {
    try {
      promotions.parts.push(await Part.of(cached.state, promotion(cached, await store(cached))));
    } catch (error) {
      promotions.failures.push({ cached, error });
    }
  });
  return promotions;
}

export function storeCached({ state, file, draft = null, rendition }: Cached, scope: Scope): Promise<Promoted> {
  if (!rendition) return promoteFile(state, file, draft, scope);
  return instrument("promote", { name: scope.name, id: file.id }, () => storeFile(state, rendition, draft, scope));
}

/** Stores a cached file that a row names. A failure that is due to the row having moved on is reported as that. */
export async function promoteRowFile(
  link: Link,
  cached: Cached,
  { rows, key, transaction }: Target,
  signal?: AbortSignal,
): Promise<Promoted> {
  const { state, file } = cached;
  try {
    return await storeCached(cached, { ...state.scope(signal), key });
  } catch (error) {
    // Whoever promoted it first has deleted the cached file, perhaps in the middle of our reading it.
    const { attribute } = link.attachment;
    const row = key ? await rows.read(key, [attribute], transaction).catch(() => undefined) : undefined;
    if (row === undefined || (row && isSameFile(itemsOf(readColumn(link, row)).get(state.key), file))) throw error;
    throw new AttachmentChangedError(state.label());
  }
}

/** Puts a promoted file in its cached file's place, with the edits that the row has gained meanwhile. */
function promotion({ state: { key }, file, upload }: Cached, { data, written, stash }: Promoted): Intent {
  const keyed = <D extends FileData | null>(one: D): D => (key === undefined || !one ? one : { ...one, key });
  return {
    base: file,
    next: (current) => mergeEdits(keyed(file), keyed(data), current as FileData),
    made: written,
    upload,
    stash,
  };
}
