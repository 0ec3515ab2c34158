import type { Binding } from "../change/column-state.js";
import { type Context, plainScope, type Scope } from "../engine/scope.js";
import type { AttachmentData } from "../file/file-data.js";

export interface AttacherOptions {
  /** An object whose `attribute` holds the column. Without one the attacher keeps the data itself. */
  readonly record?: object | undefined;
  /** `"file"` by default. */
  readonly name?: string | undefined;
  /** The name followed by `Data` by default. */
  readonly attribute?: string | undefined;
  /** Whether the attribute gets JSON text (the default) or an object. */
  readonly format?: "text" | "json" | undefined;
  /** The column's value, for an attacher with no record. */
  readonly data?: string | object | null | undefined;
  readonly context?: Context | undefined;
}

/** Keeps a plain object's attribute in step with an attacher, and remembers what it held before the change. */
export class PlainBinding implements Binding {
  readonly #options: AttacherOptions & { readonly name: string };
  readonly #holder: Record<string, unknown>;
  readonly #attribute: string;
  readonly draftChanged: () => void;
  #before: { readonly column: unknown } | undefined;

  constructor(options: AttacherOptions, draftChanged: () => void) {
    this.#options = { ...options, name: options.name ?? "file" };
    this.#attribute = options.attribute ?? `${this.#options.name}Data`;
    this.#holder = (options.record ?? { [this.#attribute]: options.data }) as Record<string, unknown>;
    this.draftChanged = draftChanged;
  }

  read(): unknown {
    return (this.#before ? this.#before.column : this.#holder[this.#attribute]) ?? null;
  }

  scope(context: Context, signal: AbortSignal | undefined): Scope {
    return plainScope({ ...this.#options, context, signal });
  }

  /** Shows `data` on the record, or with undefined what it held before. */
  show(data: AttachmentData | null | undefined): void {
    if (data === undefined) {
      if (this.#before) this.#holder[this.#attribute] = this.#before.column;
      this.#before = undefined;
      return;
    }
    this.#before ??= { column: this.#holder[this.#attribute] };
    this.#holder[this.#attribute] = data && this.#options.format !== "json" ? JSON.stringify(data) : data;
  }

  commit(): void {
    this.#before = undefined;
  }
}
