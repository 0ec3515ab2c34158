import type { AttachedModel, RowAttachment, RowKey, UploadedFile } from "@holdfast/core";
import type { Finding } from "../report/findings.js";

/** One attachment of one row, as it was when the row was read. */
export interface Column extends RowAttachment {
  readonly model: AttachedModel;
  readonly key: RowKey;
}

/** The part of a finding that says where it is. */
export function locate({ model, key, attachment }: Column, file?: UploadedFile): Omit<Finding, "kind"> {
  return {
    model: model.name,
    key,
    attachment: attachment.name,
    ...(file && { storage: file.storageKey, id: file.id }),
  };
}

/** `file` as the row describes it now, or undefined when the row has moved on. */
export async function reread(
  { model, key, attachment }: Column,
  file: UploadedFile,
): Promise<UploadedFile | undefined> {
  const column = (await model.row(key))?.attachments.find((other) => other.attachment === attachment);
  return column?.files.find((named) => named.file.equals(file))?.file;
}

export function originalOf({ files: [first] }: Column): RowAttachment["files"][number] | undefined {
  return first?.derivative === null ? first : undefined;
}
