export { asAttachment } from "./as-attachment.js";
export { Attachment } from "./decorator.js";
export { hasAttachment, type SchemaOf, type WithFile } from "./has-attachment.js";
export { attachedModels, attacherOf, attachmentsOf, copyAttachments, followersOf } from "./introspection.js";
export { AttachmentSubscriber } from "./subscriber.js";
export { AttachmentValidationError } from "./validation-error.js";
