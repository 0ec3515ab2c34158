import { isPlainObject } from "../source/describe-value.js";
import { type DerivativePath, leavesOf, mapTree } from "./tree.js";

/** Names one file in one storage. */
export interface FileRef {
  readonly id: string;
  readonly storage: string;
}

/** The stored form of a file. Keys that Holdfast does not know are kept. */
export interface FileData extends FileRef {
  readonly metadata: Readonly<Record<string, unknown>>;
  readonly derivatives?: Readonly<Record<string, unknown>>;
  readonly [key: string]: unknown;
}

/** What a column holds. Shrine can leave derivatives in it with no original. */
export type AttachmentData =
  FileData | { readonly id?: undefined; readonly derivatives: Readonly<Record<string, unknown>> };

/** The stored form of a list's item. */
export interface ItemData extends FileData {
  readonly key: string;
}

export type ListData = readonly ItemData[];

/** What any column holds, when it is not empty. */
export type ColumnData = AttachmentData | ListData;

export function isListData(data: ColumnData | null | undefined): data is ListData {
  return Array.isArray(data);
}

export function isFileData(value: unknown): value is FileData {
  if (typeof value !== "object" || value === null) return false;
  const { id, storage } = value as Partial<FileRef>;
  return typeof id === "string" && typeof storage === "string";
}

export function isSameFile(
  one: Partial<FileRef> | null | undefined,
  other: Partial<FileRef> | null | undefined,
): boolean {
  return one?.id === other?.id && one?.storage === other?.storage;
}

/** Text that is the same just for the same file. */
export function fileName({ storage, id }: FileRef): string {
  return `${storage}\0${id}`;
}

export interface NamedFile {
  readonly data: FileData;
  /** Null for the original. */
  readonly derivative: DerivativePath | null;
}

/** The original and every derivative that a column names. */
export function namedFiles(data: AttachmentData | null): NamedFile[] {
  const files: NamedFile[] = isFileData(data) ? [{ data, derivative: null }] : [];
  if (!isPlainObject(data?.derivatives)) return files;
  return files.concat(leavesOf(data.derivatives, isFileData).map(([leaf, path]) => ({ data: leaf, derivative: path })));
}

export function filesOf(data: ColumnData | null): FileData[] {
  if (isListData(data)) return data.flatMap(filesOf);
  if (!data?.derivatives) return isFileData(data) ? [data] : [];
  return namedFiles(data).map((file) => file.data);
}

/** `data` with each file that has a copy replaced by that copy. */
export function withCopies(data: FileData, copies: readonly (readonly [original: FileRef, copy: FileRef])[]): FileData {
  const replaced = (file: FileData): FileData => {
    const copy = copies.find(([original]) => isSameFile(original, file))?.[1];
    return copy ? { ...file, id: copy.id, storage: copy.storage } : file;
  };
  const derivatives = data.derivatives && mapTree(data.derivatives, isFileData, replaced);
  return { ...replaced(data), ...(derivatives ? { derivatives } : {}) } as FileData;
}

/** Those of `files` that `kept` does not name, each once. */
export function without<T extends FileRef>(files: readonly T[], kept: readonly FileRef[]): T[] {
  // Nearly every call is for one file or none, on the path of every save.
  if (files.length <= 1) return files.filter((file) => !kept.some((other) => isSameFile(file, other)));
  const seen = new Set(kept.map(fileName));
  return files.filter((file) => !seen.has(fileName(file)) && seen.add(fileName(file)));
}

export function distinct<T extends FileRef>(files: readonly T[]): T[] {
  return without(files, []);
}

/** Those of `files` that `others` names too, each once. */
export function among<T extends FileRef>(files: readonly T[], others: readonly FileRef[]): T[] {
  return without(files, without(files, others));
}
