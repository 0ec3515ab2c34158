import type { AttachmentOptions, Uploader } from "@holdfast/core";

export type Declaration = readonly [
  name: string,
  uploader: Uploader<object, unknown>,
  options: AttachmentOptions<object>,
];

const declared = new WeakMap<object, { declaration: Declaration; attribute: string }[]>();

export function addDeclaration(type: object, declaration: Declaration, attribute: string): void {
  declared.set(type, [...(declared.get(type) ?? []), { declaration, attribute }]);
}

/** What a class has declared, after all that it inherits. */
export function declarationsOf(type: object | null | undefined): { declaration: Declaration; attribute: string }[] {
  return type ? [...declarationsOf(Object.getPrototypeOf(type)), ...(declared.get(type) ?? [])] : [];
}
