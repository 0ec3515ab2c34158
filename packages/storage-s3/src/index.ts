export { KeyTooLongError, S3RequestError } from "./errors.js";
export type { S3ObjectOptions } from "./object-options.js";
export type { S3StorageOptions } from "./options.js";
export { S3Storage } from "./s3-storage.js";
