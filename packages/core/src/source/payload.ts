import type { Storage, StorageOptions } from "../storage/storage.js";

export interface StoredPayload {
  readonly kind: "stored";
  readonly storage: Storage;
  readonly id: string;
  readonly size: number;
  readonly storageOptions: StorageOptions | undefined;
}

export interface StreamPayload {
  readonly kind: "stream";
  readonly chunks: AsyncIterable<Uint8Array>;
  readonly size: number | null;
  /** Frees the stream, whether or not it has been read. */
  close(): void;
}

/** Content that can be read any number of times. */
export type RereadablePayload =
  | { readonly kind: "bytes"; readonly bytes: Buffer; readonly size: number }
  | { readonly kind: "path"; readonly path: string; readonly size: number }
  | StoredPayload;

/** An opened source, in whichever form costs nothing. Each form has its own fast path into a storage. */
export type Payload = RereadablePayload | StreamPayload;

export function bytesPayload(bytes: Buffer): RereadablePayload {
  return { kind: "bytes", bytes, size: bytes.length };
}
