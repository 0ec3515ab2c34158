export interface MarkupRoot {
  /** The first element's name, in lower case and without a prefix. Null when something else follows the prolog. */
  readonly name: string | null;
  /** Where the prolog ends. */
  readonly offset: number;
  readonly doctype: string | null;
  readonly isXml: boolean;
}

const SPACE = /[\t\n\f\r ]*/y;
const DOCTYPE = /<!doctype\s+([\w:.-]+)/iy;
const INSTRUCTION = /<\?(?!php|=|\s)/iy;
const ELEMENT = /<(?:[\w.-]+:)?([a-z_\x80-\xff][\w.\x80-\xff-]*)[\s/>]/iy;

/** Skips the declaration, comments and doctype that may come before the first element of XML or HTML. */
export function markupRoot(text: string): MarkupRoot {
  let offset = 0;
  let doctype: string | null = null;
  let isXml = false;
  const match = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = offset;
    return pattern.exec(text);
  };
  const skipPast = (end: string): void => {
    const index = text.indexOf(end, offset);
    offset = index === -1 ? text.length : index + end.length;
  };
  for (;;) {
    offset += match(SPACE)?.[0].length ?? 0;
    const declared = match(DOCTYPE);
    if (declared) {
      doctype ??= (declared[1] as string).toLowerCase();
      const start = offset;
      skipPast(">");
      // An internal subset, as Illustrator writes, has ">" of its own.
      if (/\[[^\]]*$/.test(text.slice(start, Math.min(offset, start + 1024)))) {
        skipPast("]");
        skipPast(">");
      }
    } else if (text.startsWith("<!--", offset)) {
      skipPast("-->");
    } else if (match(INSTRUCTION)) {
      isXml ||= text.startsWith("<?xml", offset);
      skipPast("?>");
    } else {
      return { name: match(ELEMENT)?.[1]?.toLowerCase() ?? null, offset, doctype, isXml };
    }
  }
}

export function isSvg({ name, doctype }: MarkupRoot): boolean {
  return name === "svg" && doctype !== "html";
}
