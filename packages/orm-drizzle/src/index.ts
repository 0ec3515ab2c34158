export { type AttachedDatabase, attachments, type TableFiles } from "./attachments.js";
export { attachment, attachmentList, type FileColumnBuilder } from "./column.js";
