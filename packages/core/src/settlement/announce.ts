import { groupBy } from "../collections/group-by.js";
import { isFileData, isSameFile } from "../file/file-data.js";
import { itemsOf } from "../file/list-data.js";
import type { Entry } from "../write/entry.js";
import type { Part } from "../write/part.js";
import type { Column } from "./promote-cached.js";

/** Calls `saved` for each file that one column's landed writes have changed. It never rejects. */
export async function announceSaves(writes: readonly Entry[]): Promise<void> {
  for (const parts of byItem(writes)) {
    if (!parts.some(({ draft }) => draft)) continue;
    const { state, data } = parts.findLast(({ draft, intent }) => draft ?? intent.stash) as Part;
    const { engine } = state;
    const file = isFileData(data) ? engine.file(data) : null;
    await engine.reporting(state.scope(), () => engine.notify("saved", file, state.scope()));
  }
}

/** Calls `promoted` and `afterUpload` for each file that reached its store. It never rejects. */
export async function announcePromotions({ writes, promotion, data }: Column): Promise<void> {
  const items = itemsOf(data);
  for (const parts of byItem(promotion?.answer === "matched" ? [...writes, promotion] : writes)) {
    const part = parts.findLast(({ intent, draft }) => intent.stash ?? draft);
    const stash = part?.intent.stash;
    const file = items.get(part?.state.key);
    if (!part || !stash || !isSameFile(part.data, file)) continue;
    const { engine } = part.state;
    const scope = part.state.scope();
    await engine.reporting(scope, async () => {
      if (isFileData(file)) await engine.notify("promoted", engine.file(file), scope);
      await engine.settings.afterUpload?.(stash, scope);
    });
  }
}

function byItem(writes: readonly Entry[]): (readonly Part[])[] {
  const parts = writes.flatMap((write) => write.parts).filter(({ isStale }) => !isStale);
  return groupBy(parts, ({ state }) => state.key);
}
