import { createHandler, type Handler, type HandlerOptions, type UploadedFile, type Uploader } from "@holdfast/core";
import { present } from "./presentation.js";
import type { Delivery, Presentation } from "./response-options.js";
import { claimedFile, claimsOf, type FileClaims, respondAsClaimed } from "./signed-file.js";
import {
  checkedSecrets,
  type Expiring,
  openUrl,
  type Secrets,
  type SigningOptions,
  secondsLeft,
  signUrl,
} from "./signed-token.js";

export interface DownloadUrlOptions extends SigningOptions, Presentation {}

export interface DownloadHandlerOptions extends HandlerOptions, Delivery {
  readonly secrets: Secrets;
  /** Send the client to the storage's own signed URL. Files in a storage that has none are still streamed. */
  readonly redirect?: boolean | undefined;
}

const REDIRECT_SECONDS = 300;

/**
 * A signed URL that `downloadHandler` answers. It does no I/O.
 *
 * @example
 * downloadUrl(invoice.pdf, { baseUrl: "/downloads", secrets, expiresIn: 3600 });
 */
export function downloadUrl(file: UploadedFile, options: DownloadUrlOptions): string {
  return signUrl("download", claimsOf(file, options), options);
}

/** Serves the files that `downloadUrl` names, from any of the uploader's storages. */
export function downloadHandler(uploader: Uploader, options: DownloadHandlerOptions): Handler {
  const secrets = checkedSecrets(options?.secrets);
  return createHandler(
    async (request) => {
      const claims = openUrl<FileClaims>("download", request.url, secrets);
      const file = claimedFile(uploader, claims);
      // A storage's URL is signed for GET alone, so HEAD is answered here.
      if (options.redirect && file.storage.signedUrl && request.method === "GET") return redirectTo(file, claims);
      return respondAsClaimed(file, request, claims, options);
    },
    { methods: ["GET", "HEAD"], onError: options.onError },
  );
}

async function redirectTo(file: UploadedFile, claims: FileClaims & Expiring): Promise<Response> {
  const expiresIn = Math.max(1, Math.min(REDIRECT_SECONDS, secondsLeft(claims)));
  const location = await file.signedUrl({ ...present(file, claims), expiresIn });
  return new Response(null, { status: 302, headers: { location, "cache-control": "no-store" } });
}
