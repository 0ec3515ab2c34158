import { AttachmentChangedError } from "../errors/attachment-errors.js";
import type { Link } from "../model/link.js";
import { RECORD, type Unit } from "../settlement/journal.js";
import { Entry, targetOf } from "../write/entry.js";
import type { Changes } from "../write/part.js";
import { type Cached, type Promotions, promoteRowFile, storeAll } from "../write/promote-row.js";
import { swapIn } from "../write/write-row.js";

/**
 * Writes one attachment's column with no save of the record. What that displaces goes when the unit settles.
 * `prepare` runs first, once the changes are taken.
 */
export async function amendRow(
  link: Link,
  changes: Changes,
  unit: Unit,
  prepare?: () => Promise<unknown>,
): Promise<void> {
  const entry = new Entry("amend", link, targetOf(link, "amend", unit.transaction), changes);
  try {
    await prepare?.();
    await swapIn(entry);
    entry.instance.show(entry.data, true);
    entry.instance.finish();
    link.markChanged();
  } catch (error) {
    abandon(entry);
    throw error;
  } finally {
    await unit.journal[RECORD]([entry]);
  }
}

/** Promotes cached files that a saved record names, and swaps them into the row. */
export async function promoteRow(
  link: Link,
  files: readonly Cached[],
  unit: Unit,
  signal?: AbortSignal,
): Promise<void> {
  const target = targetOf(link, "amend", unit.transaction);
  await swapPromoted(link, await storeAll(files, (cached) => promoteRowFile(link, cached, target, signal)), unit);
}

/** Writes what was stored, and then rejects for what was not. That the row has lost a file counts only if it lost all. */
export async function swapPromoted(link: Link, { parts, failures }: Promotions, unit: Unit): Promise<void> {
  const failure = failures.find(({ error }) => !(error instanceof AttachmentChangedError));
  if (parts.length > 0) await amendRow(link, { parts }, unit).catch((error) => Promise.reject(failure?.error ?? error));
  const thrown = failure ?? (parts.length === 0 ? failures[0] : undefined);
  if (thrown) throw thrown.error;
}

/** Puts the instance back after a write that failed. A change whose file is gone is dropped, as no save could succeed. */
export function abandon(entry: Entry): void {
  entry.putBack(entry.answer !== "lost");
  if (!(entry.failure instanceof AttachmentChangedError)) return;
  for (const { state, draft, isStale, isReplacement } of entry.parts) {
    if (isStale && (draft?.base || isReplacement) && state.draft === draft) state.change(null);
  }
}
