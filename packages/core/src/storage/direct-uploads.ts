interface SigningOptions {
  readonly signal?: AbortSignal | undefined;
  readonly storageOptions?: Readonly<Record<string, unknown>> | undefined;
  /** Seconds. */
  readonly expiresIn?: number | undefined;
}

export interface PresignOptions extends SigningOptions {
  /** `POST` by default. Only a POST can hold a size range; a PUT holds an exact `size`. */
  readonly method?: "POST" | "PUT" | undefined;
  readonly contentType?: string | undefined;
  readonly filename?: string | undefined;
  readonly size?: number | undefined;
  readonly minSize?: number | undefined;
  readonly maxSize?: number | undefined;
}

/** The request that a browser sends to put one file straight into a storage. */
export interface PresignedUpload {
  readonly method: "POST" | "PUT";
  readonly url: string;
  readonly fields: Readonly<Record<string, string>>;
  readonly headers: Readonly<Record<string, string>>;
}

export interface UploadedPart {
  readonly partNumber: number;
  readonly etag: string;
  readonly size: number;
}

/** Uploads that a browser sends in parts. An unknown or finished upload rejects with `FileNotFoundError`. */
export interface MultipartUploads {
  /** Resolves to the upload's id. */
  create(id: string, options?: SigningOptions & Pick<PresignOptions, "contentType" | "filename">): Promise<string>;
  signPart(id: string, uploadId: string, partNumber: number, options?: SigningOptions): Promise<PresignedUpload>;
  listParts(id: string, uploadId: string, options?: SigningOptions): Promise<UploadedPart[]>;
  complete(
    id: string,
    uploadId: string,
    parts: readonly Omit<UploadedPart, "size">[],
    options?: SigningOptions,
  ): Promise<void>;
  abort(id: string, uploadId: string, options?: SigningOptions): Promise<void>;
}
