import type { AttachedModel, RowAttachment, RowFile, RowKey, UploadedFile } from "@holdfast/core";
import type { Finding } from "../report/findings.js";

/** One attachment of one row, or one item of a list, as it was when the row was read. */
export interface Column extends RowAttachment {
  readonly model: AttachedModel;
  readonly key: RowKey;
  readonly item?: string | undefined;
}

/** A list as one column for each of its items, so that every command treats those as it does single files. */
export function columnsOf(model: AttachedModel, key: RowKey, attachment: RowAttachment): Column[] {
  if (attachment.files[0]?.item === undefined) return [{ model, key, ...attachment }];
  const items = new Map<string | undefined, RowFile[]>();
  for (const file of attachment.files) items.set(file.item, [...(items.get(file.item) ?? []), file]);
  return Array.from(items, ([item, files]) => ({ model, key, ...attachment, files, item }));
}

/** The part of a finding that says where it is. */
export function locate({ model, key, attachment, item }: Column, file?: UploadedFile): Omit<Finding, "kind"> {
  return {
    model: model.name,
    key,
    attachment: attachment.name,
    ...(item !== undefined && { item }),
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

export function originalOf({ files: [first] }: Column): RowFile | undefined {
  return first?.derivative === null ? first : undefined;
}
