import type { Readable } from "node:stream";
import {
  type CopyOptions,
  type FileStat,
  type IoOptions,
  type ListOptions,
  type ListPage,
  type MultipartUploads,
  type OpenOptions,
  type PresignedUpload,
  type PresignOptions,
  type PutBody,
  type PutOptions,
  publicUrlBuilder,
  type SignedUrlOptions,
  type Storage,
  type StorageOptions,
  type UnfinishedUpload,
} from "@holdfast/core/storage";
import { browserMultipart } from "./browser-multipart.js";
import { Bucket } from "./bucket.js";
import { copyObject } from "./copy-object.js";
import { deleteObject, deleteObjects } from "./delete-objects.js";
import { listObjects, listUploads } from "./list-objects.js";
import type { S3StorageOptions } from "./options.js";
import { headObject, openObject, statOf } from "./read-object.js";
import { signDownload, signUpload } from "./signing.js";
import { Upload } from "./upload.js";

/**
 * Keeps files in a bucket of S3, or of a service that speaks its protocol.
 *
 * @example
 * new S3Storage({ bucket: "photos", prefix: "store", clientOptions: { region: "eu-west-1" } });
 */
export class S3Storage implements Storage {
  readonly multipart: MultipartUploads;
  readonly #bucket: Bucket;
  readonly #url: Storage["url"];

  constructor(options: S3StorageOptions) {
    this.#bucket = new Bucket(options);
    this.#url = publicUrlBuilder(options.publicUrl);
    this.multipart = browserMultipart(this.#bucket);
  }

  async put(id: string, body: PutBody, options: PutOptions = {}): Promise<void> {
    await new Upload(this.#bucket, id, body, options).run();
  }

  async copyFrom(source: Storage, sourceId: string, id: string, options: CopyOptions = {}): Promise<boolean> {
    return #bucket in source && copyObject(source.#bucket, sourceId, this.#bucket, id, options);
  }

  open(id: string, options: OpenOptions = {}): Promise<Readable> {
    return openObject(this.#bucket, id, options);
  }

  async stat(id: string, options: IoOptions = {}): Promise<FileStat | null> {
    const head = await headObject(this.#bucket, id, options);
    return head && statOf(head);
  }

  delete(id: string, options: IoOptions = {}): Promise<void> {
    return deleteObject(this.#bucket, id, options);
  }

  deleteMany(ids: readonly string[], options: IoOptions = {}): Promise<void> {
    return deleteObjects(this.#bucket, ids, options);
  }

  list(options: ListOptions = {}): Promise<ListPage> {
    return listObjects(this.#bucket, options);
  }

  /** Multipart uploads that are neither completed nor aborted. `modifiedAt` is when each began. */
  listUnfinished(options: IoOptions = {}): AsyncIterable<UnfinishedUpload> {
    return listUploads(this.#bucket, options);
  }

  url(id: string, options?: StorageOptions): string | null {
    return this.#url(this.#bucket.prefix + id, options);
  }

  signedUrl(id: string, options: SignedUrlOptions = {}): Promise<string> {
    return signDownload(this.#bucket, id, options);
  }

  presign(id: string, options: PresignOptions = {}): Promise<PresignedUpload> {
    return signUpload(this.#bucket, id, options);
  }

  address(id: string): string {
    return this.#bucket.address(id);
  }
}
