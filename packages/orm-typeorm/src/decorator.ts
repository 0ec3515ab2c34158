import {
  type AnyRecord,
  type AttachmentOptions,
  type AttachmentsOptions,
  ConfigurationError,
  type Uploader,
} from "@holdfast/core";
import { type Declaration, defaultColumn } from "@holdfast/core/adapter";
import { Column, type ColumnOptions } from "typeorm";
import { fileColumn } from "./column.js";

/**
 * Declares an attachment, with `experimentalDecorators`. `image` is kept in the column `image_data`.
 *
 * @example
 * \@Attachment(images) image!: FileOf<typeof images> | null;
 */
export function Attachment<R extends object = AnyRecord>(
  uploader: Uploader<object, unknown>,
  options: Omit<AttachmentOptions<R>, "attribute"> = {},
): (prototype: object, name: string) => void {
  return decorator({ uploader, options, isList: false });
}

/**
 * The same for a list.
 *
 * @example
 * \@Attachments(images, { max: 50 }) photos!: FilesOf<typeof images>;
 */
export function Attachments<R extends object = AnyRecord>(
  uploader: Uploader<object, unknown>,
  options: Omit<AttachmentsOptions<R>, "attribute"> = {},
): (prototype: object, name: string) => void {
  return decorator({ uploader, options, isList: true });
}

function decorator(declaration: Declaration): (prototype: object, name: string) => void {
  return (prototype, name) => {
    if (typeof name !== "string")
      throw new ConfigurationError("@Attachment() needs `experimentalDecorators`, as TypeORM's own do.");
    const column = declaration.options.column ?? defaultColumn(`${name}Data`);
    Column(fileColumn(column, declaration) as ColumnOptions)(prototype, name);
  };
}
