import type { ValidateDraftOptions } from "../change/validate-draft.js";
import type { Link } from "../model/link.js";

export interface SaveOptions {
  /** With false, no rule runs. */
  readonly validate?: boolean | undefined;
  /** The statement will run outside any transaction, and `failed` is sure to be called if it fails. */
  readonly isLoneStatement?: boolean | undefined;
}

/** Whether the file needs nothing from its row, so that it can be stored first and the row written once. */
export function writesOnce({ state, attachment }: Link, { isLoneStatement }: SaveOptions): boolean {
  const { location, process, derivatives, jobs } = state.engine.settings;
  const needsRow = location || derivatives || jobs || process.length > 0;
  return isLoneStatement === true && !needsRow && attachment.options.hooks !== false;
}

export function validateOptions(link: Link, options: SaveOptions): ValidateDraftOptions {
  const isSkipped = options.validate === false || link.state.draft?.origin.duplicateOf !== undefined;
  const rules = isSkipped ? "skip" : link.attachment.options.validations === false ? "report" : "enforce";
  return { rules, mayHold: writesOnce(link, options) };
}
