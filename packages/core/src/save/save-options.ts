import type { Draft } from "../change/draft.js";
import type { Link } from "../model/link.js";
import type { ValidationOptions } from "./record-validation.js";

export interface SaveOptions {
  /** With false, no rule runs. */
  readonly validate?: boolean | undefined;
  /** The statement will run outside any transaction, or in one that is opened for it alone. `failed` is sure to be called. */
  readonly isLoneStatement?: boolean | undefined;
  /**
   * `succeeded` or `failed` is sure to be called, as it is not for a validation alone. The files' content then stays
   * at hand from the first step to the last, which saves trips to the storage.
   */
  readonly isSureToEnd?: boolean | undefined;
  /** Aborts the reading of the sources. */
  readonly signal?: AbortSignal | undefined;
}

/** Whether the file needs nothing from its row, so that it can be stored first and the row written once. */
export function writesOnce({ state, attachment }: Link, { isLoneStatement }: SaveOptions): boolean {
  const { location, process, derivatives, jobs } = state.engine.settings;
  const needsRow = location || derivatives || jobs || process.length > 0;
  return isLoneStatement === true && !needsRow && attachment.options.hooks !== false;
}

/** Whether the change is stored before its statement, whatever kind of statement that is. */
export function storesOnSave({ attachment, state }: Link, draft: Draft | null): boolean {
  const isOnSave = attachment.options.hooks !== false && state.engine.settings.promote === "on-save";
  return isOnSave || draft?.origin.duplicateOf !== undefined;
}

export function validateOptions(link: Link, draft: Draft | null, options: SaveOptions): ValidationOptions {
  const isSkipped = options.validate === false || draft?.origin.duplicateOf !== undefined;
  const rules = isSkipped ? "skip" : link.attachment.options.validations === false ? "report" : "enforce";
  const keeps = Boolean(options.isSureToEnd ?? options.isLoneStatement);
  return {
    rules,
    keeps,
    signal: options.signal,
    mayHold: keeps && (writesOnce(link, options) || storesOnSave(link, draft)),
  };
}
