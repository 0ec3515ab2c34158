import { createHash, randomBytes } from "node:crypto";
import { type AttachmentData, type ColumnData, type FileRef, type ItemData, isListData } from "./file-data.js";

/** A column's files by their keys, in order. A single attachment's file has no key. */
export type Items = Map<string | undefined, AttachmentData>;

/** Moves some items to the front. */
export interface Order {
  readonly keys: readonly string[];
  /** Those of `keys` that were not moved past each other. They fill their places in the order that the list has them. */
  readonly unmoved?: ReadonlySet<string>;
}

const KEY_LENGTH = 10;

export function itemsOf(data: ColumnData | null | undefined): Items {
  if (isListData(data)) return new Map(data.map((item) => [item.key, item]));
  return new Map(data ? [[undefined, data]] : []);
}

export function putItem(items: Items, key: string | undefined, data: AttachmentData | null): void {
  if (data) items.set(key, key === undefined || (data as ItemData).key === key ? data : ({ ...data, key } as ItemData));
  else items.delete(key);
}

/** What the column holds for these items. An empty list is null, as an empty attachment is. */
export function columnOfItems(items: Items, orders: readonly Order[] = []): ColumnData | null {
  if (items.size === 0 || items.has(undefined)) return items.get(undefined) ?? null;
  return orders.reduce(ordered, [...items.values()] as ItemData[]);
}

function ordered(list: readonly ItemData[], { keys, unmoved }: Order): ItemData[] {
  const rest = new Map(list.map((item) => [item.key, item]));
  const standing = list.filter(({ key }) => unmoved?.has(key)).values();
  const first = [...new Set(keys)]
    .filter((key) => rest.has(key))
    .map((key) => (unmoved?.has(key) ? standing.next().value : rest.get(key)) as ItemData);
  for (const { key } of first) rest.delete(key);
  return [...first, ...rest.values()];
}

export function randomKey(): string {
  return letters(randomBytes(KEY_LENGTH));
}

/** The key of a file that was stored without one. Every reader gets the same, and the list's next write keeps it. */
export function impliedKey({ storage, id }: FileRef): string {
  return letters(createHash("sha256").update(`${storage}\0${id}`).digest().subarray(0, KEY_LENGTH));
}

// No digits, so that no parser of forms takes a key for a number.
function letters(bytes: Uint8Array): string {
  return String.fromCharCode(...Array.from(bytes, (byte) => 97 + (byte % 26)));
}
