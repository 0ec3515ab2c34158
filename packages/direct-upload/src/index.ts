export type { Authorize } from "./gate.js";
export { type MultipartHandlerOptions, multipartHandler } from "./multipart-handler.js";
export { type PresignAnswer, type PresignHandlerOptions, presignHandler } from "./presign-handler.js";
export { type UploadHandlerOptions, uploadHandler } from "./upload-handler.js";
