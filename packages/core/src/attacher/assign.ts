import { UnreadableDataError } from "../errors/attachment-errors.js";
import { type FileRef, isSameFile } from "../file/file-data.js";
import { UploadedFile } from "../file/uploaded-file.js";
import { isUntouchedInput } from "../source/parser-files.js";
import { type Attachable, toSource } from "../source/to-source.js";
import type { AttachmentState } from "./attachment-state.js";
import { clientSource, isClientFile, parseClientFile } from "./client-file.js";
import { type AssignOptions, type Dependent, Draft } from "./draft.js";

/** A file, a cached file's JSON as text or object, null to remove, or nothing (undefined, "") to change nothing. */
export type Assignable = Attachable | FileRef | string | null | undefined;

export function assign(state: AttachmentState, value: unknown, options: AssignOptions = {}): void {
  if (value === undefined || value === "") return;
  if (value === null) propose(state, removal());
  else if (isClientFile(value)) {
    const claimed = parseClientFile(value);
    if (!claimed || !keepsOwnFile(state, claimed))
      propose(state, new Draft({ source: clientSource(state, claimed), options }));
  } else if (!(value instanceof UploadedFile ? keepsOwnFile(state, value.data) : isUntouched(value))) {
    propose(state, new Draft({ source: toSource(value), options }));
  }
}

export function removal(dependent?: Dependent): Draft {
  return new Draft({ data: null, dependent });
}

/** What a form or a program may give for `removeImage`. */
export type RemoveFlag = boolean | string | number | readonly string[] | null;

const TICKED = /^(?:1|true|on|yes|t|y)$/i;

export function isTicked(value: unknown): boolean {
  // A hidden "0" before the checkbox makes an array, in which the last value counts.
  return TICKED.test(String(Array.isArray(value) ? value.at(-1) : value));
}

/** A form's remove checkbox. While it is ticked it wins over any assignment, before or after it. */
export function setRemoveFlag(state: AttachmentState, value: unknown): void {
  const removes = isTicked(value);
  const { overruled } = state;
  if (removes === (overruled !== undefined)) return;
  state.overruled = removes ? { draft: state.draft } : undefined;
  state.change(overruled ? overruled.draft : removal());
}

function propose(state: AttachmentState, draft: Draft | null): void {
  if (state.overruled) state.overruled.draft = draft;
  else state.change(draft);
}

const isUntouched = (value: unknown): boolean => typeof value === "object" && isUntouchedInput(value as object);

// The attachment's own file is no new upload. Naming the saved one takes back a change that is already under way.
function keepsOwnFile(state: AttachmentState, file: FileRef): boolean {
  try {
    if (isSameFile(state.data, file)) return true;
    if (!isSameFile(state.saved, file)) return false;
  } catch (error) {
    if (error instanceof UnreadableDataError) return false;
    throw error;
  }
  propose(state, null);
  return true;
}
