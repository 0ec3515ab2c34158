import { type Handler, HttpError, type Uploader } from "@holdfast/core";
import { gate, type Visit } from "./gate.js";
import { MultipartUpload } from "./multipart-upload.js";
import { expiryOf, presign, type SigningRouteOptions } from "./presign-handler.js";

export interface MultipartHandlerOptions extends SigningRouteOptions {}

// Uppy appends these to its `companionEndpoint`, so only the path's end matters.
const ROUTE = /\/s3\/(?:(params)|multipart(?:\/([^/]+)(?:\/(?:(complete)|([^/]+)))?)?)$/;

/**
 * The routes that `@uppy/aws-s3` calls under `companionEndpoint`, for single and multipart uploads into the cache.
 *
 * @example
 * app.use("/uploads/s3", toNodeHandler(multipartHandler(videos, { authorize }))); // companionEndpoint: "/uploads"
 */
export function multipartHandler(uploader: Uploader, options: MultipartHandlerOptions): Handler {
  const expiresIn = expiryOf(options);
  return gate(uploader, options, ["GET", "POST", "DELETE"], async (visit) => {
    const actions = actionsAt(visit, { ...options, expiresIn });
    const action = actions[visit.request.method];
    if (action) return action();
    const allow = Object.keys(actions).join(", ");
    throw new HttpError(405, "method_not_allowed", `This route takes ${allow}.`, { headers: { allow } });
  });
}

function actionsAt(visit: Visit, options: MultipartHandlerOptions): Record<string, () => Promise<object>> {
  const { expiresIn } = options;
  const [route, params, uploadId, complete, partNumber] = ROUTE.exec(new URL(visit.request.url).pathname) ?? [];
  if (!route) throw new HttpError(404, "unknown_route", "There is no such route.");
  if (params) return { GET: () => presign(visit, { ...options, method: "POST" }) };
  if (!uploadId) return { POST: () => MultipartUpload.create(visit) };
  const upload = new MultipartUpload(visit, uploadId);
  if (complete) return { POST: () => upload.complete() };
  if (partNumber) return { GET: () => upload.signPart(partNumber, expiresIn) };
  return { GET: () => upload.listParts(), DELETE: () => upload.abort() };
}
