export { asAttachment } from "./as-attachment.js";
export { Attachment } from "./decorator.js";
export type { FileProperty, WithFile } from "./file-property.js";
export { hasAttachment, type SchemaOf } from "./has-attachment.js";
export { attachedModels, attacherOf, attachmentsOf, copyAttachments, followersOf } from "./introspection.js";
export { AttachmentSubscriber } from "./subscriber.js";
export { AttachmentValidationError } from "./validation-error.js";
