import { follow } from "../change/change.js";
import { type FileData, isFileData, isSameFile } from "../file/file-data.js";
import type { Entry } from "../write/entry.js";
import type { Column } from "./promote-cached.js";

/** Brings the instances that wrote a column up to date with it, unless they have been written again since. */
export function updateInstances({ writes, data, promotion }: Column): void {
  for (const link of new Set(writes.map((entry) => entry.link))) {
    const { kind, instance, data: written } = writes.findLast((entry) => entry.link === link) as Entry;
    const { state, owner, record } = link;
    if (kind === "delete" || (written === data && !instance.isPutBack)) continue;
    if (instance.isPutBack) {
      // The write was taken for undone, and the last read has shown it in the row.
      if (state.draft !== instance.draft || state.draft?.turn === "taken" || owner.records.isNew(record)) continue;
      state.settleOn(null);
    } else if (state.draft?.turn === "taken" || !isSameFile(state.readable, written)) continue;
    if (promotion?.answer === "matched" && isFileData(data)) {
      state.draft?.advance((change) => follow(change, promotion.intent.base as FileData, data));
    }
    link.show(data, true);
    link.markChanged();
  }
}
