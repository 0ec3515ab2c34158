import { AttachmentState } from "../change/attachment-state.js";
import type { Binding } from "../change/column-state.js";
import { brand } from "../copies/brand.js";
import { plainScope } from "../engine/scope.js";
import { UnreadableDataError } from "../errors/attachment-errors.js";
import { isFileData } from "../file/file-data.js";
import { type ListItem, PROVENANCE, UploadedFile } from "../file/uploaded-file.js";
import { ListState } from "../list/list-state.js";
import { Attachment, engineOf } from "../model/attachment.js";
import type { AttachmentOptions } from "../model/attachment-options.js";
import type { Uploader } from "../uploader/uploader.js";
import type { Declaration } from "./declaration.js";

const DAMAGED: unique symbol = Symbol.for("holdfast.damagedColumn");

/** Turns a column's value into files, for a library that hands over one value and not its row. It does no I/O. */
export class ColumnReader {
  static {
    brand(this, "ColumnReader");
  }

  readonly declaration: Declaration;
  readonly #name: string;
  readonly #single: AttachmentState;

  /** It refuses bad options. `name` is for errors. */
  constructor(name: string, declaration: Declaration) {
    const { uploader, options, isList } = declaration;
    const attachment = new Attachment(
      name,
      uploader as Uploader,
      { ...options, attribute: undefined } as unknown as AttachmentOptions,
      isList,
    );
    this.declaration = declaration;
    this.#name = name;
    this.#single = new AttachmentState(engineOf(attachment), this.#bindingTo(undefined));
  }

  /** The column that `read` gave this value for. Undefined for any other value, such as an upload. */
  static columnOf(value: unknown): unknown {
    if (typeof value !== "object" || value === null) return value === null ? null : undefined;
    if (DAMAGED in value) return value[DAMAGED];
    if (value instanceof UploadedFile) return value[PROVENANCE]().holder && value.data;
    if (!Array.isArray(value)) return undefined;
    return value.length === 0 ? null : listOf(value[0])?.saved;
  }

  /** A column that cannot be read must not fail its whole query. It gives a value that throws when it is used. */
  read(column: unknown): UploadedFile | readonly ListItem[] | null {
    const state = this.#single;
    try {
      if (this.declaration.isList) return new ListState(state.engine, this.#bindingTo(column)).files;
      const data = state.parse(column);
      return isFileData(data) ? new UploadedFile(data, state.engine, undefined, state) : null;
    } catch (error) {
      if (error instanceof UnreadableDataError) return damaged(column, error) as UploadedFile;
      throw error;
    }
  }

  #bindingTo(column: unknown): Binding {
    return {
      isRowUnknown: true,
      read: () => column,
      scope: (context, signal) => plainScope({ name: this.#name, context, signal }),
      draftChanged() {},
    };
  }
}

/** The list that an item was read with. */
export function listOf(item: unknown): ListState | undefined {
  const holder = item instanceof UploadedFile ? item[PROVENANCE]().holder : undefined;
  return holder instanceof ListState ? holder : undefined;
}

function damaged(column: unknown, error: UnreadableDataError): object {
  return new Proxy(
    { [DAMAGED]: column },
    {
      get(target, property) {
        if (property === DAMAGED || property === "then" || property === "constructor")
          return Reflect.get(target, property);
        throw error;
      },
    },
  );
}
