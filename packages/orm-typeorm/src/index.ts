export { type AttachedDatabase, attachments, type TableFiles } from "./attachments.js";
export { attachment, attachmentList } from "./column.js";
export { Attachment, Attachments } from "./decorator.js";
