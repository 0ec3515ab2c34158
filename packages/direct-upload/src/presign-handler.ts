import { ConfigurationError, type FileData, type Handler, type Uploader } from "@holdfast/core";
import type { PresignedUpload } from "@holdfast/core/storage";
import { type Announcement, acceptAnnouncement, invalidParameter } from "./announcement.js";
import { idForTicket } from "./cache-id.js";
import { type GateOptions, gate, type Visit } from "./gate.js";

export interface SigningRouteOptions extends GateOptions {
  /** Seconds for which a signature holds. 900 by default. */
  readonly expiresIn?: number | undefined;
  /** Where `uploadHandler` is mounted. Clients are sent there when the cache cannot presign. */
  readonly uploadUrl?: string | undefined;
}

export interface PresignHandlerOptions extends SigningRouteOptions {
  /** `POST` by default. `PUT`, for services that have no POST, needs the client to state the exact `size`. */
  readonly method?: "POST" | "PUT" | undefined;
}

/** The request to send, and the JSON to attach once it has succeeded. */
export interface PresignAnswer extends PresignedUpload {
  readonly file: FileData;
}

/**
 * Answers `GET ?filename=&type=&size=` with a request that puts such a file straight into the cache, provided that
 * the uploader's rules allow it.
 *
 * @example
 * presignHandler(images, { authorize, uploadUrl: "/uploads" });
 */
export function presignHandler(uploader: Uploader, options: PresignHandlerOptions): Handler {
  const { method = "POST" } = options ?? {};
  if (method !== "POST" && method !== "PUT") {
    throw new ConfigurationError(`\`method\` must be "POST" or "PUT", not ${JSON.stringify(method)}.`);
  }
  const expiresIn = expiryOf(options);
  return gate(uploader, options, ["GET"], (visit) => presign(visit, { ...options, method, expiresIn }));
}

export function expiryOf(options: SigningRouteOptions | undefined): number {
  const { expiresIn = 900 } = options ?? {};
  if (Number.isSafeInteger(expiresIn) && expiresIn > 0) return expiresIn;
  throw new ConfigurationError(`\`expiresIn\` must be a positive whole number of seconds, not ${String(expiresIn)}.`);
}

export async function presign(visit: Visit, options: PresignHandlerOptions): Promise<PresignAnswer> {
  const { uploader, request, cache, maxSize } = visit;
  const query = new URL(request.url).searchParams;
  const announced = await acceptAnnouncement(visit, {
    filename: query.get("filename"),
    type: query.get("type"),
    size: query.get("size") ?? query.get("metadata[size]"),
  });
  const id = uploader.randomId(announced);
  const storage = uploader.storage(cache);
  if (!storage.presign) return throughUploadRoute(visit, id, announced, options);

  const { method, expiresIn } = options;
  if (method === "PUT" && announced.size === undefined) throw invalidParameter("State the file's `size` in bytes.");
  const limits = { minSize: uploader.sizeLimits.minSize, maxSize: Number.isFinite(maxSize) ? maxSize : undefined };
  const signed = await storage.presign(id, {
    method,
    expiresIn,
    contentType: announced.contentType,
    filename: announced.filename,
    ...(method === "PUT" ? { size: announced.size } : limits),
    signal: request.signal,
    storageOptions: uploader.storageOptions(cache),
  });
  return { ...signed, file: announcedFile(visit, id, announced) };
}

function throughUploadRoute(
  visit: Visit,
  ticket: string,
  announced: Announcement,
  { uploadUrl }: SigningRouteOptions,
): PresignAnswer {
  if (!uploadUrl) {
    throw new ConfigurationError(
      `Storage "${visit.cache}" cannot presign uploads. Mount uploadHandler, and give its path as \`uploadUrl\`.`,
    );
  }
  const key = idForTicket(ticket);
  const file = announcedFile(visit, key, announced);
  return { method: "POST", url: uploadUrl, fields: { key, ticket }, headers: {}, file };
}

export function announcedFile({ cache }: Visit, id: string, announced: Announcement): FileData {
  const { filename = null, size = null, contentType } = announced;
  return { id, storage: cache, metadata: { filename, size, mime_type: contentType } };
}
