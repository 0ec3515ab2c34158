import type { Assignable } from "../attacher/assign.js";
import type { UploadedFile } from "../file/uploaded-file.js";
import type { RecordAttacher } from "./record-attacher.js";

type IsFile<Value> = 0 extends 1 & Value
  ? false
  : [NonNullable<Value>] extends [never]
    ? false
    : NonNullable<Value> extends { readonly storageKey: string; readonly derivatives: unknown }
      ? true
      : false;

type FileKeys<R> = { [K in keyof R]-?: IsFile<R[K]> extends true ? K : never }[keyof R] & string;

/** The properties of `R` that are declared as files, or any string when it declares none. */
export type AttachmentName<R> = [FileKeys<R>] extends [never] ? string : FileKeys<R>;

/** The attacher of `R[Name]`, with that property's metadata and derivatives. `T` is the ORM's transaction. */
export type AttacherFor<R, Name, T> = Name extends keyof R
  ? NonNullable<R[Name]> extends UploadedFile<infer M, infer D>
    ? RecordAttacher<M, D, T>
    : RecordAttacher<object, object, T>
  : RecordAttacher<object, object, T>;

/** A model's values for writing: each file takes anything assignable, and has its remove flag. */
export type WithAttachments<Values> = Omit<Values, FileKeys<Values>> & {
  [K in FileKeys<Values>]?: Assignable;
} & {
  [K in FileKeys<Values> as `remove${Capitalize<K>}`]?: boolean | string | number | readonly string[] | null;
};
