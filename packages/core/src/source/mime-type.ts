const MIME_TYPE = /^\s*([\w!#$&^.+-]{1,127}\/[\w!#$&^.+-]{1,127})\s*(?:;|$)/;

/** A declared type as it is kept: lower case and without parameters, or null when it is not a type at all. */
export function cleanMimeType(declared: unknown): string | null {
  return typeof declared === "string" ? (MIME_TYPE.exec(declared)?.[1]?.toLowerCase() ?? null) : null;
}
