export { asAttachment } from "./as-attachment.js";
export { Attachment, Attachments } from "./decorator.js";
export type { FileProperty, FilesProperty, WithFile, WithFiles } from "./file-property.js";
export { hasAttachment, hasAttachments, type SchemaOf } from "./has-attachment.js";
export { attachedModels, attacherOf, attachmentsOf, copyAttachments, followersOf } from "./introspection.js";
export { AttachmentSubscriber } from "./subscriber.js";
export { AttachmentValidationError } from "./validation-error.js";
