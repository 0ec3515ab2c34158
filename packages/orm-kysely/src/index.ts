export { attachment, attachmentList } from "@holdfast/core/adapter";
export { type AttachedDatabase, attachments, type TableFiles, type TableOptions } from "./attachments.js";
export type { TransactionOptions } from "./driver.js";
