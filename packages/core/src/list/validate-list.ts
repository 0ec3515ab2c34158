import type { AttachmentState } from "../change/attachment-state.js";
import type { Draft } from "../change/draft.js";
import { mapConcurrently } from "../collections/map-concurrently.js";
import type { ValidationIssue } from "../errors/validation-errors.js";
import { countIssues, type Limits } from "./list-limits.js";
import type { ListState } from "./list-state.js";

export interface ListValidation {
  readonly limits: Limits;
  /** What to count. In a save of a loaded record, the write counts the rest, since only it knows what the row holds. */
  readonly counts: "new record" | "loaded list" | "additions";
  /** Validates one item's draft, and resolves to the issues that forbid a save. */
  judge(item: AttachmentState): Promise<readonly ValidationIssue[]>;
}

/** Caches and judges the new files, `concurrency` at a time. Resolves to the issues that forbid a save. */
export async function validateList(list: ListState, validation: ListValidation): Promise<readonly ValidationIssue[]> {
  const counted = judgeCount(list, validation);
  // Too many files are refused before any is read.
  const judged = counted[0]?.code === "too_many_files" ? { blocking: [], all: [] } : await judgeItems(list, validation);
  list.errors = [...counted, ...judged.all];
  return [...counted, ...judged.blocking];
}

function judgeCount(list: ListState, { limits, counts }: ListValidation): ValidationIssue[] {
  if (counts === "new record") return countIssues(limits, null, list.keys().length);
  if (counts === "loaded list" && list.binding.read() !== undefined) {
    return list.changed ? countIssues(limits, list.saved?.length ?? 0, list.keys().length) : [];
  }
  const additions = list.drafted.filter(({ draft, readable }) => !draft?.isRemoval && readable === null);
  return countIssues(limits, 0, additions.length);
}

async function judgeItems(
  list: ListState,
  { judge }: ListValidation,
): Promise<Record<"blocking" | "all", ValidationIssue[]>> {
  const found = { blocking: [] as ValidationIssue[], all: [] as ValidationIssue[] };
  const judged = new Set<Draft | null>();
  // A file that is added meanwhile must not pass on the others' verdict.
  for (let due = list.drafted; due.length > 0; due = list.drafted.filter(({ draft }) => !judged.has(draft))) {
    const indexes = new Map(list.keys().map((key, index) => [key, index]));
    const names = due.map(({ draft }) => draft?.source?.filename ?? null);
    const verdicts = await mapConcurrently(due, list.engine.settings.concurrency, async (item) => {
      const blocking = await judge(item);
      judged.add(item.draft);
      return { blocking, all: item.draft || blocking.length > 0 ? item.errors : [] };
    });
    for (const [position, { key, draft }] of due.entries()) {
      const filename = names[position] ?? (draft?.cached?.metadata.filename as string | undefined) ?? null;
      const named = (issue: ValidationIssue): ValidationIssue => ({
        ...issue,
        item: { key, index: indexes.get(key) ?? position, filename },
      });
      for (const kind of ["blocking", "all"] as const)
        found[kind].push(...(verdicts[position]?.[kind] ?? []).map(named));
    }
  }
  return found;
}
