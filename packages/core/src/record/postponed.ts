import type { Entry } from "./entry.js";
import type { Link } from "./link.js";

const postponed = new WeakMap<Link, Entry[]>();

/** Keeps committed writes of an attachment with `hooks: false`, for its attacher's `finalize`. */
export function postpone(entries: readonly Entry[]): void {
  for (const entry of entries) postponed.set(entry.link, [...(postponed.get(entry.link) ?? []), entry]);
}

export function takePostponed(link: Link): Entry[] {
  const entries = postponed.get(link) ?? [];
  postponed.delete(link);
  return entries;
}
