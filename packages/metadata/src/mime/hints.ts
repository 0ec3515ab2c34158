import type { FileInfo } from "@holdfast/core";
import { typeFor } from "./extension-table.js";

/** What the sender says of a file. A hint counts only among the types that the content allows. */
export class Hints {
  readonly extension: string | null;
  readonly #declared: string | null;

  constructor({ extension, mimeType }: FileInfo) {
    this.extension = extension;
    this.#declared = mimeType;
  }

  /** The name's type, or else the declared one, if `isAllowed`. */
  find(isAllowed: (type: string) => boolean): string | null {
    const named = this.extension === null ? null : typeFor(this.extension);
    return [named, this.#declared].find((type) => type !== null && isAllowed(type)) ?? null;
  }

  among(...types: readonly string[]): string | null {
    return this.find((type) => types.includes(type));
  }
}
