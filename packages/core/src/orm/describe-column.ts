import type { ColumnState } from "../change/column-state.js";
import type { AnyRecord, RowKey } from "../engine/scope.js";
import { UnreadableDataError } from "../errors/attachment-errors.js";
import { type ColumnData, namedFiles } from "../file/file-data.js";
import { itemsOf } from "../file/list-data.js";
import type { DerivativePath } from "../file/tree.js";
import type { UploadedFile } from "../file/uploaded-file.js";
import { type Attachment, stateFor } from "../model/attachment.js";

export interface RowFile {
  readonly file: UploadedFile;
  /** Null for the original. */
  readonly derivative: DerivativePath | null;
  readonly isCached: boolean;
  /** In a list, the key of the item that it belongs to. */
  readonly item?: string;
}

export interface RowAttachment {
  readonly attachment: Attachment;
  /** The original first, if there is one. A list has each item's files in turn. */
  readonly files: readonly RowFile[];
  /** The cache that a function picks for this row. Absent when the cache is fixed or the column is empty. */
  readonly cacheKey?: string;
  /** Set when the file may be a cached one, since the `cache` function cannot answer without the save's context. */
  readonly mayBeCached?: true;
  /** Set when the column cannot be read, in which case nobody knows what files it names. */
  readonly error?: UnreadableDataError;
}

/** The files that one column's text names. `state` is from `detachedState`. */
export function describeColumn(
  attachment: Attachment,
  state: ColumnState,
  text: string | null | undefined,
): RowAttachment {
  let data: ColumnData | null;
  try {
    data = state.parse(text);
  } catch (error) {
    if (error instanceof UnreadableDataError) return { attachment, files: [], error };
    throw error;
  }
  const named = [...itemsOf(data)].flatMap(([item, one]) => namedFiles(one).map((file) => ({ ...file, item })));
  const cache = attachment.cacheKey === null && named.length > 0 ? chooseWithoutContext(state, "cacheKey") : undefined;
  const cacheKey = attachment.cacheKey ?? cache?.name;
  const files = named.map(({ data, derivative, item }) => ({
    file: state.engine.file(data.metadata ? data : { ...data, metadata: {} }),
    derivative,
    isCached: data.storage === cacheKey,
    ...(item !== undefined && { item }),
  }));
  if (!cache) return { attachment, files };
  const known = cache.isCertain ? undefined : [cacheKey, chooseWithoutContext(state, "storeKey").name];
  const firsts = files.filter(({ item }, index) => index === 0 || item !== files[index - 1]?.item);
  const isKnown = !known || firsts.every(({ file }) => known.includes(file.storageKey));
  const isPicked = state.scope().record !== null && cacheKey !== undefined;
  return { attachment, files, ...(isPicked && { cacheKey }), ...(!isKnown && { mayBeCached: true }) };
}

/** Asks a storage function with an empty context. Its answer is not certain if it looks for something there. */
function chooseWithoutContext(
  state: ColumnState,
  choice: "cacheKey" | "storeKey",
): { name?: string; isCertain: boolean } {
  let isCertain = true;
  const missing = (): undefined => {
    isCertain = false;
  };
  const context = new Proxy({}, { get: missing, has: () => missing() ?? false, ownKeys: () => missing() ?? [] });
  try {
    const name = state.engine.storages[choice]({ ...state.scope(), context });
    return { name, isCertain };
  } catch (error) {
    if (isCertain) throw error;
    return { isCertain };
  }
}

/** The state of an attachment whose record is not loaded, or is gone. */
export function detachedState(model: string, attachment: Attachment, key: RowKey, record: object | null): ColumnState {
  return stateFor(attachment, {
    read: () => undefined,
    draftChanged() {},
    scope: (context, signal) => ({
      record: record as AnyRecord | null,
      model,
      key,
      name: attachment.name,
      derivative: null,
      context,
      signal,
    }),
  });
}
