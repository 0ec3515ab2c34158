import type { Dependent } from "../change/draft.js";
import { BOOLEAN, checkOptions, type OptionCheck, oneOf, STRING, STRING_OR_FUNCTION } from "../engine/merge-options.js";
import type { StorageChoice } from "../engine/options.js";
import type { AnyRecord } from "../engine/scope.js";
import { ConfigurationError } from "../errors/holdfast-error.js";
import { DEFAULT_MAX, type Limits } from "../list/list-limits.js";
import { isPlainObject } from "../source/describe-value.js";

/** What a single attachment and a list both take. */
interface SharedOptions<R extends object> {
  /** The attribute that holds the data: the name followed by `Data` by default. It is added if the model lacks it. */
  readonly attribute?: string;
  /** The column for an attribute that has to be added: `image_data` for `imageData` by default. */
  readonly column?: string;
  readonly cache?: StorageChoice<R>;
  readonly store?: StorageChoice<R>;
  /** Refuse to create a record without a file, or to leave it with none. */
  readonly required?: boolean;
  /** With false, a save writes the cached file and no more. `finalize()` and `destroy()` do the rest. */
  readonly hooks?: boolean;
  /** With false, a file that breaks the rules is saved all the same. The attacher still lists its `errors`. */
  readonly validations?: boolean;
}

export interface AttachmentOptions<R extends object = AnyRecord> extends SharedOptions<R> {
  /** Gets whatever is assigned to this other attachment. It needs `dependent`. */
  readonly follow?: string;
  /** Whether this follower is removed with its leader. */
  readonly dependent?: Dependent;
  /** Attributes to fill from the metadata, as `{ mime_type: "imageType" }`. */
  readonly metadataColumns?: Readonly<Record<string, string>>;
}

export interface AttachmentsOptions<R extends object = AnyRecord> extends SharedOptions<R> {
  /** The most files that the list may have. 1,000 by default. */
  readonly max?: number;
  /** The fewest. 0 by default, and 1 with `required`. */
  readonly min?: number;
}

const SHARED: Readonly<Record<keyof SharedOptions<object>, OptionCheck>> = {
  attribute: STRING,
  column: STRING,
  cache: STRING_OR_FUNCTION,
  store: STRING_OR_FUNCTION,
  required: BOOLEAN,
  hooks: BOOLEAN,
  validations: BOOLEAN,
};

const SINGLE: Readonly<Record<keyof AttachmentOptions, OptionCheck>> = {
  ...SHARED,
  follow: STRING,
  dependent: oneOf("destroy", "ignore"),
  metadataColumns: [
    "an object of attribute names",
    (value) => isPlainObject(value) && Object.values(value).every(STRING[1]),
  ],
};

const from = (least: number): OptionCheck => [
  `a whole number from ${least}`,
  (value) => Number.isInteger(value) && (value as number) >= least,
];

const LIST: Readonly<Record<keyof AttachmentsOptions, OptionCheck>> = { ...SHARED, max: from(1), min: from(0) };

/** Refuses what a single attachment cannot have, and gives how many files it may. */
export function checkSingleOptions(name: string, options: AttachmentOptions): Limits {
  checkOptions(options, SINGLE, `attachment "${name}"`);
  if ((options.follow === undefined) !== (options.dependent === undefined)) {
    throw new ConfigurationError(
      `Attachment "${name}" needs both \`follow\` and \`dependent\` ("destroy" or "ignore"), or neither.`,
    );
  }
  return { min: options.required ? 1 : 0, max: 1 };
}

/** The same for a list. */
export function checkListOptions(name: string, options: AttachmentsOptions): Limits {
  checkOptions(options, LIST, `a list, which "${name}" is`);
  const { max = DEFAULT_MAX } = options;
  const min = Math.max(options.min ?? 0, options.required ? 1 : 0);
  if (min > max) throw new ConfigurationError(`List "${name}" has a \`min\` of ${min}, above its \`max\` of ${max}.`);
  return { min, max };
}
