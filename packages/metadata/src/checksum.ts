import { createHash, getHashes } from "node:crypto";
import { inspect } from "node:util";
import { ConfigurationError, type Extractor, type FileContent, type Watcher } from "@holdfast/core";

/** Any name from `crypto.getHashes()`, in lower case. */
export type ChecksumAlgorithm = "md5" | "sha1" | "sha256" | "sha384" | "sha512" | (string & {});

/**
 * The content's digest in lower-case hex, under the algorithm's name. A stream is hashed as it passes.
 *
 * @example
 * createUploader({ storages, metadata: [checksum(), checksum("md5")] }); // metadata.sha256, metadata.md5
 */
export function checksum<const A extends ChecksumAlgorithm = "sha256">(
  algorithm: A = "sha256" as A,
): Extractor<Record<NoInfer<A>, string>, object> {
  if (!getHashes().includes(algorithm) || algorithm !== algorithm.toLowerCase()) {
    throw new ConfigurationError(
      `checksum() takes a lower-case name from crypto.getHashes(), such as "sha256" or "md5", not ${inspect(algorithm)}.`,
    );
  }
  const watch = (): Watcher<Record<A, string>> => {
    const hash = createHash(algorithm);
    return {
      update: (chunk) => void hash.update(chunk),
      result: () => ({ [algorithm]: hash.copy().digest("hex") }) as Record<A, string>,
    };
  };
  const extract = async (file: FileContent): Promise<Record<A, string>> => {
    const watcher = watch();
    for await (const chunk of await file.stream()) watcher.update(chunk);
    return watcher.result();
  };
  return Object.assign(extract, { watch });
}
