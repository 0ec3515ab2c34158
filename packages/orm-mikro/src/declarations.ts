import type { Attachment } from "@holdfast/core";
import { type AttachmentSet, shared } from "@holdfast/core/adapter";

export interface Declaration {
  readonly name: string;
  /** Makes it on a class's set, and later on each subclass's. */
  addTo(set: Pick<AttachmentSet, "add" | "addList">): Attachment;
}

interface Declared {
  readonly declaration: Declaration;
  readonly attribute: string;
}

const declared = shared("orm-mikro.declared", () => ({ count: 0, byClass: new WeakMap<object, Declared[]>() }));

export function addDeclaration(type: object, declaration: Declaration, attribute: string): void {
  declared.byClass.set(type, latest([...(declared.byClass.get(type) ?? []), { declaration, attribute }]));
  declared.count += 1;
}

/** How many there have been, on any class. While that stays the same, so does what each class inherits. */
export function declarationCount(): number {
  return declared.count;
}

/** What a class has declared, after all that it inherits. */
export function declarationsOf(type: object | null | undefined): Declared[] {
  return type ? latest([...declarationsOf(Object.getPrototypeOf(type)), ...(declared.byClass.get(type) ?? [])]) : [];
}

function latest(all: readonly Declared[]): Declared[] {
  return [...new Map(all.map((one) => [one.declaration.name, one])).values()];
}
