import type { AnyRecord } from "../engine/scope.js";
import type { AttachmentOptions, AttachmentsOptions } from "../model/attachment-options.js";
import type { FileOf, FilesOf, Uploader } from "../uploader/uploader.js";

type AnyUploader = Uploader<object, unknown>;

/** An attachment's uploader and options, before it has a table and a name. */
export interface Declaration<U extends AnyUploader = AnyUploader, IsList extends boolean = boolean> {
  readonly uploader: U;
  readonly options: AttachmentOptions<never> & AttachmentsOptions<never>;
  readonly isList: IsList;
}

/** A table's attachments by name. An uploader alone stands for a single attachment with no options. */
export type Declarations = Readonly<Record<string, AnyUploader | Declaration>>;

/** What each of some declarations reads as. */
export type DeclaredFiles<Files> = {
  [Name in keyof Files]: Files[Name] extends Declaration<infer U, infer IsList>
    ? IsList extends true
      ? FilesOf<U>
      : FileOf<U> | null
    : FileOf<Files[Name]> | null;
};

/** Declares a single attachment with options. */
export function attachment<U extends AnyUploader, R extends object = AnyRecord>(
  uploader: U,
  options: AttachmentOptions<R> = {},
): Declaration<U, false> {
  return { uploader, options, isList: false };
}

/** Declares an ordered list of files. */
export function attachmentList<U extends AnyUploader, R extends object = AnyRecord>(
  uploader: U,
  options: AttachmentsOptions<R> = {},
): Declaration<U, true> {
  return { uploader, options, isList: true };
}

export function declarationOf(given: Declarations[string]): Declaration {
  return typeof given === "object" && given !== null && "isList" in given ? given : attachment(given);
}
