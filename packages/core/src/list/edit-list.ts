import { removal, upload } from "../change/assign.js";
import { clientSource, isClientFile, parseClientFile } from "../change/client-file.js";
import type { AssignOptions, Draft, DraftOrigin } from "../change/draft.js";
import { ConfigurationError } from "../errors/holdfast-error.js";
import { type FileData, fileName, isFileData } from "../file/file-data.js";
import { randomKey } from "../file/list-data.js";
import { PROVENANCE, UploadedFile } from "../file/uploaded-file.js";
import { type Attachable, toSource } from "../source/to-source.js";
import type { ListState } from "./list-state.js";
import { isGiven, keysIn, spread } from "./list-values.js";

type ReadText = (text: unknown) => Attachable;

/**
 * Adds files at the end, and gives their keys. A value that is no file throws, and then none is added.
 * With `read`, the values are texts that it turns into files.
 */
export function addItems(list: ListState, values: unknown, options: AssignOptions = {}, read?: ReadText): string[] {
  const own = keysByFile(list);
  const waiting = waitingKeys(list);
  const wanted = (read ? [values].flat() : spread(values)).filter(isGiven).map((value) => {
    // A form sends back what it was given, which may be this very instance's waiting files.
    const key = waiting(value) ?? (!read && isClientFile(value) ? own.get(nameOf(parseClientFile(value))) : undefined);
    return key ?? uploadOf(list, value, { options }, read);
  });
  const keys = wanted.map((one) => (typeof one === "string" ? renew(list, one) : append(list, one)));
  if (keys.length === 0) return keys;
  // A retry may make its sources anew, and must not add them twice.
  list.dropRolledBack((change) => "source" in change && !change.isRemoval && !list.assigned.has(change));
  list.touch();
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
  const waiting = waitingKeys(list);
  const wanted = given.map((value) => ownKey(list, own, value) ?? waiting(value) ?? uploadOf(list, value, { options }));
  const kept = new Set(wanted.filter((one) => typeof one === "string").map((key) => renew(list, key)));
  list.dropRolledBack(() => true);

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

/** The app has asked again for a file that waits. */
function renew(list: ListState, key: string): string {
  const { draft } = list.item(key);
  if (draft?.turn === "rolled-back" && !draft.isRemoval) draft.renew();
  return key;
}

/** Finds the item that was made from this very value, and waits after a save that failed. It gives each item once. */
function waitingKeys(list: ListState): (value: unknown) => string | undefined {
  const waiting = list.drafted.filter(({ draft }) => draft?.turn !== "taken" && draft?.change.state !== "assigned");
  return (value) => {
    const index = waiting.findIndex(({ draft }) => list.values.get(draft as Draft) === value);
    return index === -1 ? undefined : waiting.splice(index, 1)[0]?.key;
  };
}

function remove(list: ListState, key: string): Draft | null {
  list.removed.add(key);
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

function uploadOf(list: ListState, value: unknown, origin: DraftOrigin, read?: ReadText): Draft {
  const file = read ? read(value) : value;
  const source = isClientFile(file)
    ? clientSource(list, file, parseClientFile(file))
    : toSource(file, () => list.scope().name);
  const draft = upload(source, origin);
  list.values.set(draft, value);
  return draft;
}

/** The key of the item that a value stands for. It goes by the key too, since a promotion or a move changes the id. */
function ownKey(list: ListState, byFile: ReadonlyMap<string, string>, value: unknown): string | undefined {
  const file = value instanceof UploadedFile ? value.data : isClientFile(value) ? parseClientFile(value) : null;
  const key = typeof file?.key === "string" ? file.key : undefined;
  const isLoaded = list.saved?.some((item) => item.key === key);
  const isFromRow = value instanceof UploadedFile && list.isSameAttachment(value[PROVENANCE]().holder);
  // What another writer has removed stays removed. To name what this instance has removed is to add it again.
  const isOwn = isFromRow ? isLoaded || !list.removed.has(key as string) : isLoaded && !(value instanceof UploadedFile);
  return byFile.get(nameOf(file)) ?? (isOwn ? key : undefined);
}

function keysByFile(list: ListState): Map<string, string> {
  const byFile = new Map((list.readable ?? []).map((item) => [fileName(item), item.key]));
  for (const { key, draft } of list.drafted) if (isFileData(draft?.data)) byFile.set(fileName(draft.data), key);
  return byFile;
}

const nameOf = (file: FileData | null): string => (file ? fileName(file) : "");
