import { S3Client } from "@aws-sdk/client-s3";
import { ConfigurationError } from "@holdfast/core/storage";
import type { S3StorageOptions } from "./options.js";
import { guardAgainstStalls } from "./stall-guard.js";

/** A download holds its socket for as long as its reader takes, so the SDK's cap of 50 would let a few block all. */
const AGENT = { maxSockets: Infinity };

/**
 * The client with our settings laid over its own, which stay as they are for its other users. The SDK's default
 * checksums put that of an empty body into presigned URLs, and several other services refuse them. Uploads are
 * covered all the same, by the SHA-256 in their signature.
 */
export function clientOf({ client, clientOptions }: S3StorageOptions, timeout: number): S3Client {
  if (client && clientOptions) throw new ConfigurationError("Give S3Storage `client` or `clientOptions`, not both.");
  const base = client ?? new S3Client({ requestHandler: { httpAgent: AGENT, httpsAgent: AGENT }, ...clientOptions });
  if (!base.config?.requestHandler) {
    throw new ConfigurationError(
      "`client` must be an S3Client from @aws-sdk/client-s3. Settings go in `clientOptions`.",
    );
  }
  const whenRequired = async () => "WHEN_REQUIRED" as const;
  const config: S3Client["config"] = Object.assign(
    Object.defineProperties({}, Object.getOwnPropertyDescriptors(base.config)) as S3Client["config"],
    {
      requestChecksumCalculation: whenRequired,
      responseChecksumValidation: whenRequired,
      requestHandler: guardAgainstStalls(base.config.requestHandler, timeout),
      cacheMiddleware: false,
    },
  );
  return Object.create(base, { config: { value: config } });
}

/** The endpoint that the client was given, in code or by the environment. Undefined means AWS itself. */
export async function customEndpointOf({ config }: S3Client): Promise<string | undefined> {
  const given = await config.endpoint?.();
  const configured =
    given || config.ignoreConfiguredEndpointUrls ? undefined : await config.serviceConfiguredEndpoint?.();
  const url = given ? `${given.protocol}//${given.hostname}:${given.port ?? ""}${given.path}` : configured;
  return url ? new URL(url).href : undefined;
}

/** Whether a bucket's name means the same to both. Outside AWS, each account may have names of its own. */
export async function shareBuckets(one: S3Client, other: S3Client): Promise<boolean> {
  const endpoint = await customEndpointOf(one);
  if (endpoint !== (await customEndpointOf(other))) return false;
  if (endpoint === undefined) return true;
  return (await one.config.credentials()).accessKeyId === (await other.config.credentials()).accessKeyId;
}
