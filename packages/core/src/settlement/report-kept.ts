import { groupBy } from "../collections/group-by.js";
import { distinct, type FileRef } from "../file/file-data.js";
import { FilesKeptError } from "../proof/files-kept-error.js";
import type { Step } from "../proof/plan.js";
import type { Ending } from "../proof/write.js";
import type { Entry } from "../write/entry.js";

const ON_SAVE =
  'Where only the transaction can see its rows, as under row-level security or a search_path of its own, set `promote: "on-save"`';

/** Tells `onError`, once for each column, which files stay for want of a proof. */
export async function reportKept(steps: readonly Step<Entry>[], ending: Ending): Promise<void> {
  const isBlind = ({ verdict, write }: Step<Entry>): boolean => verdict === "landed" && write.before === undefined;
  const doubtful = steps.filter((step) => step.kept.length > 0 || isBlind(step));
  for (const column of groupBy(doubtful, ({ write }) => write.attribute)) {
    const last = column.at(-1) as Step<Entry>;
    const { state } = last.write.link;
    const kept = distinct(column.flatMap((step) => step.kept));
    const cause = ending.outcome === "committed" ? ending.cause : last.write.failure;
    const reason = isBlind(last) ? "the row could not be read as its statement found it" : reasonFor(ending);
    const advice = ending.outcome === "committed" && kept.some((file) => state.isCached(file)) ? `. ${ON_SAVE}` : "";
    const error = new FilesKeptError(state.label(), reason + advice, kept, cause === undefined ? undefined : { cause });
    await state.engine.report(error, state.scope());
  }
}

export function notPromoted(label: string, cached: readonly FileRef[], cause?: unknown): FilesKeptError {
  const reason = `its promotion cannot see the row. If the row was deleted, all is well. ${ON_SAVE}`;
  return new FilesKeptError(label, reason, cached, cause === undefined ? undefined : { cause });
}

function reasonFor(ending: Ending): string {
  switch (ending.outcome) {
    case "committed":
      if (ending.row === undefined) return "what its transaction left in the row could not be read";
      return ending.row
        ? "the row's key led to a column that its writes do not explain"
        : "its transaction could no longer find the row by its key";
    case "contradicted":
      return "the row does not agree with the way that its statement or transaction was said to end";
    case "unknown":
      return "it is not known whether its transaction committed";
    default:
      return "it is not known what its statement did";
  }
}
