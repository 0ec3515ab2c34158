import type { Source } from "../source/source.js";
import type { IoOptions, Storage, StorageOptions } from "../storage/storage.js";
import type { FileData, FileRef } from "./file-data.js";

/** What a file needs from the uploader that made it. */
export interface FileHost {
  storage(key: string): Storage;
  storageOptions(key: string, given?: StorageOptions): StorageOptions | undefined;
  urlOptions(key: string, given?: StorageOptions): StorageOptions | undefined;
  replace(data: FileData, source: Source, options: IoOptions): Promise<FileData>;
  refreshMetadata(data: FileData, options: IoOptions): Promise<FileData>;
  delete(files: readonly FileRef[], options: IoOptions): Promise<void>;
}
