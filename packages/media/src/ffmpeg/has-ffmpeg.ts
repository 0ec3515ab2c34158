import { checkOptions, HoldfastError, type OptionCheck, withTimeLimit } from "@holdfast/core/decoder";
import { runFfmpeg } from "./run-ffmpeg.js";

export interface FfmpegOptions {
  /** The program's path. By default, `ffmpeg` is looked for on `PATH`. */
  readonly ffmpeg?: string | undefined;
}

export const PROGRAM: OptionCheck = ["the path of a program", (value) => typeof value === "string" && value !== ""];
const SIGNAL: OptionCheck = ["an AbortSignal", (value) => value instanceof AbortSignal];

/**
 * Whether FFmpeg can be run here. Ask once, when the app starts.
 *
 * @example
 * const decoders = (await hasFfmpeg()) ? [videoFrame()] : [];
 */
export async function hasFfmpeg(
  options: FfmpegOptions & { readonly signal?: AbortSignal | undefined } = {},
): Promise<boolean> {
  checkOptions(options, { ffmpeg: PROGRAM, signal: SIGNAL }, "hasFfmpeg()");
  try {
    const run = await withTimeLimit(options, (signal) => runFfmpeg(options.ffmpeg ?? "ffmpeg", ["-version"], signal));
    return run.succeeded && Buffer.concat(run.output).includes("ffmpeg version");
  } catch (error) {
    if (error instanceof HoldfastError && !options.signal?.aborted) return false;
    throw error;
  }
}
