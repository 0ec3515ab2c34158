export { Attachment, Attachments } from "./decorator.js";
export { hasAttachment, hasAttachments } from "./has-attachment.js";
export { attachedModels, attacherOf, attachmentsOf, copyAttachments, followersOf } from "./introspection.js";
