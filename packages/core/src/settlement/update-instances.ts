import { follow } from "../change/change.js";
import { type ColumnData, type FileData, isFileData, isSameFile } from "../file/file-data.js";
import { columnOfItems, itemsOf, putItem } from "../file/list-data.js";
import type { Link } from "../model/link.js";
import type { Entry } from "../write/entry.js";
import type { Part } from "../write/part.js";
import type { Column } from "./promote-cached.js";

/** Brings the instances that wrote a column up to date with it, as far as they have not been written again since. */
export function updateInstances({ writes, data, promotion }: Column): void {
  const promoted = promotion?.answer === "matched" ? promotion.parts.filter(({ isStale }) => !isStale) : [];
  for (const link of new Set(writes.map((entry) => entry.link))) {
    const { kind, instance, data: written } = writes.findLast((entry) => entry.link === link) as Entry;
    const { state, owner, record } = link;
    if (kind === "delete" || (written === data && !instance.isPutBack)) continue;
    if (state.changes.some(({ turn }) => turn === "taken")) continue;
    if (instance.isPutBack) {
      // The write was taken for undone, and the last read has shown it in the row.
      if (!instance.isUntouched || owner.records.isNew(record)) continue;
      instance.finish();
    }
    const shown = instance.isPutBack || hasSameFiles(state.readable, written) ? data : withPromoted(link, promoted);
    if (shown === undefined) continue;
    for (const { state: item, intent, data: file } of promoted) {
      if (!isFileData(file)) continue;
      state.item(item.key).draft?.advance((change) => follow(change, intent.base as FileData, file));
    }
    link.show(shown, true);
    link.markChanged();
  }
}

function hasSameFiles(one: ColumnData | null, other: ColumnData | null): boolean {
  const [mine, theirs] = [[...itemsOf(one).values()], [...itemsOf(other).values()]];
  return mine.length === theirs.length && mine.every((file, index) => isSameFile(file, theirs[index]));
}

/** What the instance has, with the promoted files in their cached files' places. Undefined if it has none of those. */
function withPromoted({ state }: Link, promoted: readonly Part[]): ColumnData | null | undefined {
  const items = itemsOf(state.readable);
  const due = promoted.filter((part) => isSameFile(items.get(part.state.key), part.intent.base));
  for (const part of due) putItem(items, part.state.key, part.data);
  return due.length > 0 ? columnOfItems(items) : undefined;
}
