import { isTicked } from "../change/assign.js";
import { AttachmentState } from "../change/attachment-state.js";
import type { Binding, ColumnState } from "../change/column-state.js";
import { brand } from "../copies/brand.js";
import type { Engine } from "../engine/engine.js";
import { STRING } from "../engine/merge-options.js";
import type { StorageChoice } from "../engine/options.js";
import { retentionOf } from "../engine/retention.js";
import type { Input } from "../engine/slots.js";
import { ConfigurationError } from "../errors/holdfast-error.js";
import { type ColumnData, isFileData } from "../file/file-data.js";
import type { Limits } from "../list/list-limits.js";
import { ListState } from "../list/list-state.js";
import { isGiven } from "../list/list-values.js";
import type { RowValues } from "../rows/row-access.js";
import { ENGINE, Uploader } from "../uploader/uploader.js";
import {
  type AttachmentOptions,
  type AttachmentsOptions,
  checkListOptions,
  checkSingleOptions,
} from "./attachment-options.js";
import { defaultColumn } from "./default-column.js";

/** What setting a property does: one of the attachment's own verbs, or one of the uploader's `inputs`. */
type Setter = "assign" | "remove" | "add" | "order" | Input;

/** One attachment of a model, a single file or a list, as it was declared. */
export class Attachment {
  static {
    brand(this, "Attachment");
  }

  readonly name: string;
  readonly attribute: string;
  readonly column: string;
  /** The declared uploader, with this attachment's `cache` and `store`. */
  readonly uploader: Uploader;
  readonly options: AttachmentOptions & AttachmentsOptions;
  readonly isList: boolean;
  /** How many files a record must have, and may. */
  readonly limits: Limits;
  /** The model's properties that change it: its name first, then `removeImage` and the like. */
  readonly properties: readonly string[];
  /** @internal */
  readonly setters: ReadonlyMap<string, Setter>;

  /** @internal */
  constructor(name: string, uploader: Uploader, options: AttachmentOptions & AttachmentsOptions, isList: boolean) {
    checkDeclaration(name, uploader, options);
    this.limits = (isList ? checkListOptions : checkSingleOptions)(name, options);
    this.isList = isList;
    const { cache, store } = options;
    this.name = name;
    this.attribute = options.attribute ?? `${name}Data`;
    this.column = options.column ?? defaultColumn(this.attribute);
    this.uploader = cache || store ? uploader.extend({ ...(cache && { cache }), ...(store && { store }) }) : uploader;
    this.options = options;
    const verbs = isList ? (["remove", "add", "order"] as const) : (["remove"] as const);
    const inputs = Object.entries(engineOf(this).settings.inputs);
    this.setters = new Map<string, Setter>([
      [name, "assign"],
      ...verbs.map((verb) => [verb + capitalised(name), verb] as const),
      ...inputs.map(([input, setter]) => [name + capitalised(input), setter] as const),
    ]);
    this.properties = [...this.setters.keys()];
  }

  /** The data attribute and the metadata columns, which are always written together. */
  get attributes(): string[] {
    return [this.attribute, ...Object.values(this.options.metadataColumns ?? {})];
  }

  /** The cache's name, or null when a function picks it for each record. */
  get cacheKey(): string | null {
    return fixed(engineOf(this).settings.cache ?? "cache");
  }

  /** The store's name, or null when a function picks it for each record. */
  get storeKey(): string | null {
    return fixed(engineOf(this).settings.store ?? "store");
  }

  /** The name of the derivatives' storage, or null when a function picks it. */
  get derivativeStorageKey(): string | null {
    const { derivativeStorage } = engineOf(this).settings;
    return derivativeStorage === undefined ? this.storeKey : fixed(derivativeStorage);
  }

  /** Whether a save leaves the files that it replaces, as it does with `keepFiles` or `retention`. */
  get keepsFiles(): boolean {
    return this.retention > 0;
  }

  /** Seconds for which a file is kept once no row names it: 0 by default, and `Infinity` with `keepFiles`. */
  get retention(): number {
    return retentionOf(engineOf(this).settings);
  }

  get makesDerivatives(): boolean {
    return engineOf(this).settings.derivatives !== undefined;
  }

  /** Whether a bulk call with these values would change it. An empty field and an unticked checkbox would not. */
  isWrittenBy(values: RowValues | null | undefined): boolean {
    if (values?.[this.attribute] !== undefined) return true;
    return [...this.setters].some(([property, setter]) => {
      const value = values?.[property];
      if (this.isList && setter !== "assign") return [value].flat().some(isGiven);
      return setter === "remove" ? isTicked(value) : value !== undefined && value !== "";
    });
  }
}

export function stateFor(attachment: Attachment, binding: Binding): ColumnState {
  return new (attachment.isList ? ListState : AttachmentState)(engineOf(attachment), binding);
}

export function engineOf(attachment: Attachment): Engine {
  return attachment.uploader[ENGINE];
}

export function rowValues({ attribute, options }: Attachment, data: ColumnData | null): RowValues {
  const values: Record<string, unknown> = { [attribute]: data };
  for (const [key, column] of Object.entries(options.metadataColumns ?? {})) {
    values[column] = (isFileData(data) ? data.metadata[key] : null) ?? null;
  }
  return values;
}

function checkDeclaration(name: string, uploader: unknown, options: AttachmentOptions): void {
  if (!STRING[1](name)) throw new ConfigurationError("An attachment's name must be a string.");
  if (!(uploader instanceof Uploader)) {
    throw new ConfigurationError(`Attachment "${name}" needs an uploader from createUploader().`);
  }
  if (options.attribute === name) {
    throw new ConfigurationError(
      `Attachment "${name}" cannot share its name with its data. Use \`column: "${name}"\`.`,
    );
  }
}

const capitalised = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);
const fixed = (choice: StorageChoice): string | null => (typeof choice === "string" ? choice : null);
