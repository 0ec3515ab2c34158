export type {
  /** @deprecated Import it from `@holdfast/core/adapter`. */
  AttacherFor,
  /** @deprecated Import it from `@holdfast/core/adapter`. */
  AttachmentName,
  /** @deprecated Import it from `@holdfast/core/adapter`. */
  ColumnSql,
  /** @deprecated Import it from `@holdfast/core/adapter`. */
  OrmAccess,
  /** @deprecated Import it from `@holdfast/core/adapter`. */
  Outcome,
  /** @deprecated Import it from `@holdfast/core/adapter`. */
  RecordSave,
  /** @deprecated Import it from `@holdfast/core/adapter`. */
  Row,
  /** @deprecated Import it from `@holdfast/core/adapter`. */
  RowAccess,
  /** @deprecated Import it from `@holdfast/core/adapter`. */
  RowText,
  /** @deprecated Import it from `@holdfast/core/adapter`. */
  RowValues,
  /** @deprecated Import it from `@holdfast/core/adapter`. */
  SaveOptions,
  /** @deprecated Import it from `@holdfast/core/adapter`. */
  Unit,
} from "./adapter.js";
export type { Attacher, FinalizeOptions } from "./attacher/attacher.js";
export type { AttachmentUrlOptions, SignalOptions } from "./attacher/base-attacher.js";
export type { MoveOptions } from "./attacher/move.js";
export type { AttacherOptions } from "./attacher/plain-binding.js";
export type { Assignable, RemoveFlag } from "./change/assign.js";
export type { AssignOptions, Dependent } from "./change/draft.js";
export { mapConcurrently } from "./collections/map-concurrently.js";
export type { BaseMetadata, ContentReader, FileContent, FileInfo, Metadata } from "./content/file-content.js";
export { brand } from "./copies/brand.js";
export { DecodeError } from "./decoding/decode-error.js";
export type { Decoder } from "./decoding/decoder.js";
export { checkRules } from "./engine/check-rules.js";
export { checkOptions, type OptionCheck } from "./engine/merge-options.js";
export type { Callbacks, CommonOptions, StorageChoice } from "./engine/options.js";
export type { Progress } from "./engine/put-payload.js";
export type { Duration } from "./engine/retention.js";
export type { AnyRecord, Context, RowKey, Scope, ScopeOptions } from "./engine/scope.js";
export type {
  DerivativeBranch,
  DerivativeSources,
  Deriver,
  Extractor,
  Input,
  Location,
  LocationScope,
  ProcessedFile,
  Processor,
  ProcessScope,
  Rule,
  RuleResult,
  SizeLimits,
  Watcher,
  WorkScope,
} from "./engine/slots.js";
export {
  AttachmentChangedError,
  UnreadableDataError,
  UnsupportedOperationError,
  UnsupportedSourceError,
} from "./errors/attachment-errors.js";
export { createIssue, type IssueMessage, MESSAGE_OPTION } from "./errors/create-issue.js";
export { formatSize } from "./errors/format-size.js";
export { ConfigurationError, HoldfastError } from "./errors/holdfast-error.js";
export {
  DeleteError,
  type DeleteFailure,
  FileExistsError,
  FileNotFoundError,
  InvalidIdError,
  SizeMismatchError,
} from "./errors/storage-errors.js";
export {
  FileTooLargeError,
  InvalidFileError,
  InvalidSourceError,
  type ValidationIssue,
} from "./errors/validation-errors.js";
export { type EventDetails, type HoldfastEvent, instrument, subscribe } from "./events/instrument.js";
export { type LogOptions, logEvents } from "./events/log-events.js";
export { derivationFolder } from "./file/derivation-folder.js";
export type { AttachmentData, FileData, FileRef, ItemData, NamedFile } from "./file/file-data.js";
export type { TemporaryFile } from "./file/temporary-file.js";
export type { DerivativePath } from "./file/tree.js";
export { type Derivatives, type FileJson, type ListItem, UploadedFile } from "./file/uploaded-file.js";
export { createHandler, type Handler, type HandlerOptions } from "./http/create-handler.js";
export { type ConnectedRequest, onHangUp } from "./http/hang-up.js";
export { HttpError, type HttpErrorOptions } from "./http/http-error.js";
export { type NodeResponse, pipeToResponse } from "./http/node-response.js";
export { toNodeHandler } from "./http/to-node-handler.js";
export { type Refusal, toRefusal } from "./http/to-refusal.js";
export { type UploadAsOptions, uploadAs } from "./http/upload-as.js";
export type { DeleteJob, Job, JobKeyValue, JobQueue, PromoteJob } from "./jobs/job.js";
export type { Assignables, ItemKeys } from "./list/list-values.js";
export { type PrettyLocationOptions, prettyLocation } from "./location/pretty-location.js";
export { storeDir } from "./location/store-dir.js";
export type { Attachment } from "./model/attachment.js";
export type { AttachmentOptions, AttachmentsOptions } from "./model/attachment-options.js";
export type { AttachmentIssue } from "./model/record-access.js";
export {
  AttachedModel,
  type AttachedModelsOptions,
  type AttachedRow,
  type RowsOptions,
} from "./orm/attached-model.js";
export {
  /** @deprecated Import it from `@holdfast/core/adapter`. */
  AttachmentSet,
} from "./orm/attachment-set.js";
export type { RowAttachment, RowFile } from "./orm/describe-column.js";
export {
  /** @deprecated Import it from `@holdfast/core/adapter`. */
  wrapMethod,
} from "./orm/wrap-method.js";
export { type DigestNameOptions, digestName } from "./processing/digest-name.js";
export { withoutProcessing } from "./processing/without-processing.js";
export { FilesKeptError } from "./proof/files-kept-error.js";
export {
  /** @deprecated Import it from `@holdfast/core/adapter`. */
  columnSql,
} from "./rows/column-sql.js";
export {
  /** @deprecated Import it from `@holdfast/core/adapter`. */
  isDatabaseRefusal,
} from "./rows/outcome.js";
export type { WithAttachments } from "./save/inference.js";
export type { ListAttacher } from "./save/list-attacher.js";
export type { PersistOptions } from "./save/persistence.js";
export type { RecordAttacher } from "./save/record-attacher.js";
export {
  /** @deprecated Import it from `@holdfast/core/adapter`. */
  Journal,
} from "./settlement/journal.js";
export { createSource, type SourceBody } from "./source/create-source.js";
export { fromBytes } from "./source/from-bytes.js";
export { fromPath } from "./source/from-path.js";
export { type ByteStream, fromStream } from "./source/from-stream.js";
export { removeTempFiles } from "./source/remove-temp-files.js";
export type { SizedSourceOptions, Source, SourceOpenOptions, SourceOptions } from "./source/source.js";
export type { Attachable } from "./source/to-source.js";
export { contentDisposition, type DispositionOptions } from "./storage/content-disposition.js";
export { deleteFiles, listFiles } from "./storage/fallbacks.js";
export type { PublicUrl } from "./storage/public-url.js";
export type {
  ByteRange,
  FileStat,
  IoOptions,
  ListedFile,
  OpenedFile,
  OpenOptions,
  SignedUrlOptions,
  Storage,
  StorageOptions,
} from "./storage/storage.js";
export {
  /** @deprecated Import it from `@holdfast/core/storage`. */
  assertValidId,
  /** @deprecated Import it from `@holdfast/core/storage`. */
  type CopyOptions,
  /** @deprecated Import it from `@holdfast/core/storage`. */
  chunksOf,
  /** @deprecated Import it from `@holdfast/core/storage`. */
  encodeId,
  /** @deprecated Import it from `@holdfast/core/storage`. */
  type ListOptions,
  /** @deprecated Import it from `@holdfast/core/storage`. */
  type ListPage,
  /** @deprecated Import it from `@holdfast/core/storage`. */
  type MultipartUploads,
  /** @deprecated Import it from `@holdfast/core/storage`. */
  type PresignedUpload,
  /** @deprecated Import it from `@holdfast/core/storage`. */
  type PresignOptions,
  /** @deprecated Import it from `@holdfast/core/storage`. */
  type PutBody,
  /** @deprecated Import it from `@holdfast/core/storage`. */
  type PutOptions,
  /** @deprecated Import it from `@holdfast/core/storage`. */
  pageLimit,
  /** @deprecated Import it from `@holdfast/core/storage`. */
  publicUrlBuilder,
  /** @deprecated Import it from `@holdfast/core/storage`. */
  rangeOffsets,
  /** @deprecated Import it from `@holdfast/core/storage`. */
  type UnfinishedUpload,
  /** @deprecated Import it from `@holdfast/core/storage`. */
  type UploadedPart,
} from "./storage.js";
export { cachedJsonOf } from "./table/cached-json-of.js";
export type { MetadataOf } from "./uploader/inference.js";
export {
  createUploader,
  type FileOf,
  type FilesOf,
  type Uploader,
  type UploaderOptions,
  type UploadOptions,
} from "./uploader/uploader.js";
export { type RunJobOptions, runJob } from "./worker/run-job.js";
