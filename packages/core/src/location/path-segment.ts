/** Text as one folder or file name that every storage and file system takes. Letters of any script stay. */
export function pathSegment(text: string): string {
  return text.replace(/[^\p{L}\p{N}\p{M}._-]+/gu, "_").replace(/^\.+|\.+$/g, "_") || "_";
}
