import { removal, upload } from "../change/assign.js";
import { clientSource, isClientFile, parseClientFile } from "../change/client-file.js";
import type { AssignOptions, Draft, DraftOrigin } from "../change/draft.js";
import { ConfigurationError } from "../errors/holdfast-error.js";
import { type FileData, fileName, isFileData } from "../file/file-data.js";
import { randomKey } from "../file/list-data.js";
import { PROVENANCE, UploadedFile } from "../file/uploaded-file.js";
import { toSource } from "../source/to-source.js";
import type { ListState } from "./list-state.js";
import { isGiven, keysIn, spread } from "./list-values.js";

/** Adds files at the end, and gives their keys. A value that is no file throws, and then none is added. */
export function addItems(list: ListState, values: unknown, options: AssignOptions = {}): string[] {
  const own = keysByFile(list);
  // A form sends back what it was given, which may be this very instance's waiting files.
  const isRepeated = (value: unknown): boolean => isClientFile(value) && own.has(nameOf(parseClientFile(value)));
  const drafts = spread(values)
    .filter((value) => isGiven(value) && !isRepeated(value))
    .map((value) => uploadOf(list, value, { options }));
  const keys = drafts.map((draft) => append(list, draft));
  if (keys.length > 0) list.touch();
  return keys;
}

export function removeItems(list: ListState, values: unknown): void {
  const keys = keysIn(values);
  for (const key of keys) remove(list, key);
  if (keys.length > 0) list.touch();
}

export function reorderItems(list: ListState, values: unknown): void {
  const keys = keysIn(values);
  if (keys.length === 0) return;
  list.reorder({ keys });
  list.touch();
}

/** Makes the changes that turn the list, as it was loaded, into these values. Null stands for none. */
export function assignItems(list: ListState, values: unknown, options: AssignOptions = {}): void {
  const all = values === null ? [] : spread(values);
  const given = all.filter(isGiven);
  // That is a form whose input nobody touched.
  if (given.length === 0 && all.length > 0) return;
  const loaded = loadedKeys(list);
  const own = keysByFile(list);
  const wanted = given.map((value) => ownKey(list, own, value) ?? uploadOf(list, value, { options }));
  const kept = new Set(wanted.filter((one) => typeof one === "string"));

  const seen = new Set([...loaded, ...own.values()]);
  takeBackAssignment(list, kept);
  const removals = [...seen].filter((key) => !kept.has(key) && list.has(key)).map((key) => remove(list, key));
  const keys = wanted.map((one) => (typeof one === "string" ? one : append(list, one)));
  for (const draft of [...removals, ...wanted]) if (typeof draft === "object" && draft) list.assigned.add(draft);

  const [before, after] = [loaded.filter((key) => kept.has(key)), [...kept].filter((key) => loaded.includes(key))];
  const isMoved = before.some((key, index) => key !== after[index]);
  if (isMoved || keys.some((key) => list.has(key) && !loaded.includes(key))) {
    list.assigned.add(list.reorder(isMoved ? { keys } : { keys, unmoved: new Set(before) }));
  }
  list.touch();
}

/** Makes the list copies of `files`, derivatives and all. */
export function duplicateItems(list: ListState, files: readonly UploadedFile[]): void {
  for (const key of new Set([...loadedKeys(list), ...list.keys()])) remove(list, key);
  for (const file of files) append(list, upload(toSource(file), { duplicateOf: file }));
  list.touch();
}

function append(list: ListState, draft: Draft): string {
  const key = randomKey();
  list.item(key).settleOn(draft);
  return key;
}

function remove(list: ListState, key: string): Draft | null {
  const item = list.item(key);
  const isUnsaved = item.draft?.source && item.draft.isUntried && item.saved === null;
  item.settleOn(isUnsaved ? null : removal());
  return item.draft;
}

function takeBackAssignment(list: ListState, kept: ReadonlySet<string>): void {
  for (const reordering of [...list.reorderings]) {
    if (list.assigned.has(reordering) && reordering.turn !== "taken") reordering.drop();
  }
  for (const item of list.drafted) {
    const draft = item.draft as Draft;
    if (!list.assigned.has(draft) || draft.turn === "taken") continue;
    if (draft.isRemoval) item.settleOn(null);
    else if (!kept.has(item.key)) remove(list, item.key);
  }
}

function loadedKeys(list: ListState): string[] {
  if (list.binding.read() !== undefined) return (list.saved ?? []).map(({ key }) => key);
  throw new ConfigurationError(
    `${list.label()} was not loaded, so nobody knows what assigning it would remove. Load it, or add and remove by key.`,
  );
}

function uploadOf(list: ListState, value: unknown, origin: DraftOrigin): Draft {
  const source = isClientFile(value)
    ? clientSource(list, value, parseClientFile(value))
    : toSource(value, () => list.scope().name);
  return upload(source, origin);
}

/** The key of the item that a value stands for. It goes by the key too, since a promotion or a move changes the id. */
function ownKey(list: ListState, byFile: ReadonlyMap<string, string>, value: unknown): string | undefined {
  const file = value instanceof UploadedFile ? value.data : isClientFile(value) ? parseClientFile(value) : null;
  const key = typeof file?.key === "string" ? file.key : undefined;
  const isOwn =
    value instanceof UploadedFile
      ? list.isSameAttachment(value[PROVENANCE]().holder)
      : key !== undefined && list.saved?.some((item) => item.key === key);
  return byFile.get(nameOf(file)) ?? (isOwn ? key : undefined);
}

function keysByFile(list: ListState): Map<string, string> {
  const byFile = new Map((list.readable ?? []).map((item) => [fileName(item), item.key]));
  for (const { key, draft } of list.drafted) if (isFileData(draft?.data)) byFile.set(fileName(draft.data), key);
  return byFile;
}

const nameOf = (file: FileData | null): string => (file ? fileName(file) : "");
