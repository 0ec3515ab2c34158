import type { Assignable, RemoveFlag } from "../change/assign.js";
import type { UploadedFile } from "../file/uploaded-file.js";
import type { Assignables, ItemKeys } from "../list/list-values.js";
import type { InputSetter } from "../uploader/inference.js";
import type { ListAttacher } from "./list-attacher.js";
import type { RecordAttacher } from "./record-attacher.js";

type IsFile<Value> = 0 extends 1 & Value
  ? false
  : [NonNullable<Value>] extends [never]
    ? false
    : NonNullable<Value> extends { readonly storageKey: string; readonly derivatives: unknown }
      ? true
      : false;

type ItemIn<Value> = NonNullable<Value> extends readonly (infer Item)[] ? Item : never;

type IsList<Value> = 0 extends 1 & Value ? false : IsFile<ItemIn<Value>>;

type IsAttached<Value> = IsFile<Value> extends true ? true : IsList<Value>;

type FileKeys<R> = { [K in keyof R]-?: IsAttached<R[K]> extends true ? K : never }[keyof R] & string;

/** The properties of `R` that are declared as files, or any string when it declares none. */
export type AttachmentName<R> = [FileKeys<R>] extends [never] ? string : FileKeys<R>;

/** The attacher of `R[Name]`, with that property's metadata and derivatives. `T` is the ORM's transaction. */
export type AttacherFor<R, Name, T> = Name extends keyof R
  ? NonNullable<R[Name]> extends UploadedFile<infer M, infer D>
    ? RecordAttacher<M, D, T>
    : IsList<R[Name]> extends true
      ? ItemIn<R[Name]> extends UploadedFile<infer M, infer D>
        ? ListAttacher<M, D, T>
        : ListAttacher<object, object, T>
      : RecordAttacher<object, object, T>
  : RecordAttacher<object, object, T>;

/** A model's values for writing: each file takes anything assignable, and has its remove flag and its inputs. A list has its three verbs. */
// Mapped types with `as` are worked out late, so that a class can name itself here in its own `extends` clause.
export type WithAttachments<Values> = {
  [K in keyof Values as IsAttached<Values[K]> extends true ? never : K]: Values[K];
} & {
  [K in keyof Values as IsFile<Values[K]> extends true ? K : never]?: Assignable;
} & {
  [K in keyof Values as IsFile<Values[K]> extends true ? `remove${Capitalize<K & string>}` : never]?: RemoveFlag;
} & {
  [K in keyof Values as IsFile<Values[K]> extends true ? InputSetter<K, NonNullable<Values[K]>> : never]?:
    | string
    | null;
} & {
  [K in keyof Values as IsList<Values[K]> extends true ? K | `add${Capitalize<K & string>}` : never]?: Assignables;
} & {
  [K in keyof Values as IsList<Values[K]> extends true
    ? `${"remove" | "order"}${Capitalize<K & string>}`
    : never]?: ItemKeys;
} & {
  [K in keyof Values as IsList<Values[K]> extends true ? InputSetter<K, ItemIn<Values[K]>> : never]?:
    | string
    | readonly string[]
    | null;
};

/** The setters of the attachments among `Files`. */
export type FileValues<Files> = WithAttachments<Pick<Files, FileKeys<Files>>>;

/** A library's values for writing, without those of the attachments among `Files`. */
export type WithoutFiles<Values, Files> = Values extends unknown ? Omit<Values, FileKeys<Files>> : never;
