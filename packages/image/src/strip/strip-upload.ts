import type { Source, WorkScope } from "@holdfast/core";
import { bmpDecoder } from "../bmp/bmp-decoder.js";
import { formatName } from "../format-name.js";
import { FULL_SIZE } from "../options.js";
import type { Upload, Workshop } from "../workshop.js";
import { hasKnownLayout } from "./strip-metadata.js";
import { strippedFile, strippedUnseen } from "./stripped-file.js";

/** A picture that cannot be stripped is never skipped, since it would be stored with its GPS data. */
export async function stripUpload(
  workshop: Workshop,
  file: Upload,
  { signal, tempPath }: Pick<WorkScope, "signal" | "tempPath">,
): Promise<Source | undefined> {
  const subject = await workshop.inspect(file);
  const { decoder } = subject;
  // A BMP has no place for metadata.
  if (decoder?.isPreview || decoder === bmpDecoder) return undefined;
  const format = formatName(subject.head) ?? "";
  const inPlace = (): Promise<Source | undefined> =>
    workshop.inTurn(file, signal, (path) => strippedUnseen(file, format, path, tempPath()));
  if (decoder && format === "heic") return inPlace();
  const attempt = await workshop.attempt(subject, [FULL_SIZE], signal, async (original) =>
    strippedFile(original, await file.path(), tempPath()),
  );
  if (attempt.state === "done") return attempt.result;
  if (attempt.state === "failed" || !workshop.skips) throw attempt.error;
  return hasKnownLayout(format) ? inPlace() : undefined;
}
