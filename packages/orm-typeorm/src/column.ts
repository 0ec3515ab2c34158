import type { AnyRecord, AttachmentOptions, AttachmentsOptions, Uploader } from "@holdfast/core";
import { type Declaration, wrapOnce } from "@holdfast/core/adapter";
import { DataSource, type EntitySchemaColumnOptions } from "typeorm";
import { guardWrites } from "./guard.js";
import { afterMetadata } from "./internals.js";
import { FileTransformer, fileColumnsOf } from "./transformer.js";

/**
 * A text column that holds one file, for an `EntitySchema`. Finds give the file, and `attachments(…).table(…)` writes it.
 *
 * @example
 * new EntitySchema<Photo>({ name: "Photo", columns: { id, image: attachment("image_data", images) } });
 */
export function attachment<R extends object = AnyRecord>(
  column: string,
  uploader: Uploader<object, unknown>,
  options: Omit<AttachmentOptions<R>, "attribute" | "column"> = {},
): EntitySchemaColumnOptions {
  return fileColumn(column, { uploader, options, isList: false });
}

/** The same for an ordered list of files. */
export function attachmentList<R extends object = AnyRecord>(
  column: string,
  uploader: Uploader<object, unknown>,
  options: Omit<AttachmentsOptions<R>, "attribute" | "column"> = {},
): EntitySchemaColumnOptions {
  return fileColumn(column, { uploader, options, isList: true });
}

export function fileColumn(name: string, declaration: Declaration): EntitySchemaColumnOptions {
  const transformer = new FileTransformer(name, declaration);
  wrapOnce(DataSource.prototype, "orm-typeorm.library", () => {
    guardWrites();
    afterMetadata(widenLists);
  });
  return { name, type: "text", nullable: true, insert: false, update: false, transformer };
}

// MySQL's plain TEXT holds 64 KiB, which is about a hundred photos. A column is declared before its database is known.
function widenLists({ options, entityMetadatas }: DataSource): void {
  if (options.type !== "mysql" && options.type !== "mariadb") return;
  for (const column of entityMetadatas.flatMap(fileColumnsOf)) {
    if (column.transformer.declaration.isList && column.type === "text") column.type = "longtext";
  }
}
