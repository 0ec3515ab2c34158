import type { Extractor } from "@holdfast/core";
import { checkOptions, TIMEOUT_OPTION } from "@holdfast/core/decoder";
import { containerName, SIGNATURE_BYTES } from "./container/container-name.js";
import type { RangedFile } from "./container/recording.js";
import { readRecording } from "./read-recording.js";

export interface DurationOptions {
  /** Milliseconds for one file. 30,000 by default. */
  readonly timeout?: number | undefined;
}

/**
 * The `duration` in seconds of a video or of sound, and a video's `width` and `height` as it is shown. It reads the
 * container by ranges, and needs no FFmpeg. Any other file has a null duration, and keeps the size that it was given.
 *
 * @example
 * createUploader({ storages, metadata: [mimeType(), dimensions(), duration()] });
 */
export function duration(
  options: DurationOptions = {},
): Extractor<{ duration: number | null; width: number | null; height: number | null }, object> {
  checkOptions(options, { timeout: TIMEOUT_OPTION }, "duration()");
  return async (file, { signal }) => {
    const container = containerName(await file.head(SIGNATURE_BYTES), file.mimeType);
    const ranged: RangedFile = { size: file.size, read: (start, end) => file.range(start, end - 1) };
    const recording = container && (await readRecording(container, ranged, { ...options, signal }));
    const seconds = recording?.duration ? Math.round(recording.duration * 1000) / 1000 : null;
    const size = recording ? recording.video : file.metadata;
    return { duration: seconds, width: sideOf(size?.width), height: sideOf(size?.height) };
  };
}

function sideOf(value: unknown): number | null {
  return typeof value === "number" && value > 0 ? value : null;
}
