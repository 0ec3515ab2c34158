import { open } from "node:fs/promises";
import {
  checkOptions,
  type DecodeRequest,
  type Decoder,
  type Picture,
  type PictureSize,
  TIMEOUT_OPTION,
  withTimeLimit,
} from "@holdfast/core/decoder";
import { type ContainerName, containerName, mayHoldVideo, SIGNATURE_BYTES } from "./container/container-name.js";
import type { Recording } from "./container/recording.js";
import { chooseFrame } from "./ffmpeg/choose-frame.js";
import type { Shot } from "./ffmpeg/grab-frame.js";
import { type FfmpegOptions, PROGRAM } from "./ffmpeg/has-ffmpeg.js";
import { readRecording } from "./read-recording.js";

export interface VideoFrameOptions extends FfmpegOptions {
  /** Milliseconds for one video, over all the frames that are tried. 30,000 by default. */
  readonly timeout?: number | undefined;
}

/**
 * A decoder that has FFmpeg take a frame from a video: upright, with square pixels, and not the black of a fade-in.
 * Sound alone has no frame, which is no error.
 *
 * @example
 * thumbnails({ small: 300 }, { decoders: [videoFrame()] });
 */
export function videoFrame(options: VideoFrameOptions = {}): Decoder {
  checkOptions(options, { ffmpeg: PROGRAM, timeout: TIMEOUT_OPTION }, "videoFrame()");
  const { ffmpeg = "ffmpeg", timeout } = options;
  return {
    isPreview: true,
    accepts: (head, { mimeType }) => containerName(head, mimeType) !== undefined,
    decode: (path, request) =>
      withTimeLimit({ timeout, signal: request.signal }, async (signal) => {
        const found = await findVideo(path, timeout, signal);
        if (!found) return null;
        const shot = { ffmpeg, path, container: found.container, maxPixels: request.maxPixels, signal };
        return frameOf(shot, found.recording, request);
      }),
  };
}

/** Null for sound alone. A container that cannot be read is left for FFmpeg to judge. */
async function findVideo(
  path: string,
  timeout: number | undefined,
  signal: AbortSignal,
): Promise<{ container: ContainerName; recording: Recording | null } | null> {
  const file = await open(path);
  const read = async (position: number, end: number): Promise<Buffer> => {
    const { buffer, bytesRead } = await file.read({ buffer: Buffer.allocUnsafeSlow(end - position), position });
    return buffer.subarray(0, bytesRead);
  };
  try {
    const container = containerName(await read(0, SIGNATURE_BYTES));
    if (!container || !mayHoldVideo(container)) return null;
    const recording = await readRecording(container, { size: (await file.stat()).size, read }, { timeout, signal });
    return recording && !recording.video ? null : { container, recording };
  } finally {
    await file.close();
  }
}

async function frameOf(
  shot: Omit<Shot, "size">,
  recording: Recording | null,
  { sizeFor }: DecodeRequest,
): Promise<Picture | null> {
  const { video = null, duration = null } = recording ?? {};
  const size = video && video.width > 0 && video.height > 0 ? sizeFor(video) : undefined;
  let frame = await chooseFrame({ ...shot, size }, duration);
  if (frame && !(size && isSameShape(frame, size))) {
    // The stream has a turn or a pixel shape that its container does not tell of, so only a whole frame gives the size.
    if (size) frame = await chooseFrame({ ...shot, size: undefined }, duration);
    if (frame) sizeFor(frame);
  }
  return frame && { ...frame, colours: video?.colours };
}

function isSameShape(one: PictureSize, other: PictureSize): boolean {
  return Math.abs(one.width - other.width) <= 1 && Math.abs(one.height - other.height) <= 1;
}
