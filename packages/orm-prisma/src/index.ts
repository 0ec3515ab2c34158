export { attachment, attachmentList } from "@holdfast/core/adapter";
export { attachments } from "./attachments.js";
export type { AttachmentsExtension, ModelConfig } from "./extension-types.js";
