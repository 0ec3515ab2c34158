export type { Assignable, RemoveFlag } from "./attacher/assign.js";
export type { Attacher, FinalizeOptions } from "./attacher/attacher.js";
export type { AttachmentUrlOptions, SignalOptions } from "./attacher/base-attacher.js";
export type { AssignOptions, Dependent } from "./attacher/draft.js";
export type { MoveOptions } from "./attacher/move.js";
export type { AttacherOptions } from "./attacher/plain-binding.js";
export { mapConcurrently } from "./concurrency/map-concurrently.js";
export type { BaseMetadata, ContentReader, FileContent, FileInfo, Metadata } from "./content/file-content.js";
export { checkRules } from "./engine/check-rules.js";
export { checkOptions, type OptionCheck } from "./engine/merge-options.js";
export type { Callbacks, CommonOptions, StorageChoice } from "./engine/options.js";
export type { Progress } from "./engine/put-payload.js";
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
export type { AttachmentData, FileData, FileRef, NamedFile } from "./file/file-data.js";
export type { TemporaryFile } from "./file/temporary-file.js";
export type { DerivativePath } from "./file/tree.js";
export { type Derivatives, type FileJson, UploadedFile } from "./file/uploaded-file.js";
export { createHandler, type Handler, type HandlerOptions } from "./http/create-handler.js";
export { HttpError, type HttpErrorOptions } from "./http/http-error.js";
export { toNodeHandler } from "./http/to-node-handler.js";
export { type UploadAsOptions, uploadAs } from "./http/upload-as.js";
export type { DeleteJob, Job, JobKeyValue, JobQueue, PromoteJob } from "./jobs/job.js";
export { type PrettyLocationOptions, prettyLocation } from "./location/pretty-location.js";
export { storeDir } from "./location/store-dir.js";
export { type DigestNameOptions, digestName } from "./processing/digest-name.js";
export { withoutProcessing } from "./processing/without-processing.js";
export {
  AttachedModel,
  type AttachedModelsOptions,
  type AttachedRow,
  type RowAttachment,
  type RowFile,
  type RowsOptions,
} from "./record/attached-model.js";
export type { Attachment, AttachmentOptions } from "./record/attachment.js";
export { AttachmentSet, type OrmAccess } from "./record/attachment-set.js";
export { type ColumnSql, columnSql } from "./record/column-sql.js";
export type { AttacherFor, AttachmentName, WithAttachments } from "./record/inference.js";
export { Journal, type Unit } from "./record/journal.js";
export { isDatabaseRefusal, type Outcome } from "./record/outcome.js";
export type { AttachmentIssue } from "./record/record-access.js";
export type { PersistOptions, RecordAttacher } from "./record/record-attacher.js";
export type { RecordSave, SaveOptions } from "./record/record-save.js";
export type { Row, RowAccess, RowText, RowValues } from "./record/row-access.js";
export { type RunJobOptions, runJob } from "./record/run-job.js";
export { wrapMethod } from "./record/wrap-method.js";
export { createSource, type SourceBody } from "./source/create-source.js";
export { fromBytes } from "./source/from-bytes.js";
export { fromPath } from "./source/from-path.js";
export { type ByteStream, fromStream } from "./source/from-stream.js";
export type { SizedSourceOptions, Source, SourceOpenOptions, SourceOptions } from "./source/source.js";
export type { Attachable } from "./source/to-source.js";
export { pageLimit, rangeOffsets } from "./storage/bounds.js";
export { chunksOf } from "./storage/chunks.js";
export { contentDisposition, type DispositionOptions } from "./storage/content-disposition.js";
export type { MultipartUploads, PresignedUpload, PresignOptions, UploadedPart } from "./storage/direct-uploads.js";
export { deleteFiles, listFiles } from "./storage/fallbacks.js";
export { assertValidId, encodeId } from "./storage/ids.js";
export { type PublicUrl, publicUrlBuilder } from "./storage/public-url.js";
export type {
  ByteRange,
  CopyOptions,
  FileStat,
  IoOptions,
  ListedFile,
  ListOptions,
  ListPage,
  OpenOptions,
  PutBody,
  PutOptions,
  SignedUrlOptions,
  Storage,
  StorageOptions,
  UnfinishedUpload,
} from "./storage/storage.js";
export type { MetadataOf } from "./uploader/inference.js";
export {
  createUploader,
  type FileOf,
  type Uploader,
  type UploaderOptions,
  type UploadOptions,
} from "./uploader/uploader.js";
