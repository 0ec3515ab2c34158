import { resolve } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { DecodeError, type Picture, type PictureSize } from "@holdfast/core/decoder";
import type { ContainerName } from "../container/container-name.js";
import { runFfmpeg } from "./run-ffmpeg.js";

// FFmpeg counts the padding of its rows, and takes no number above this.
const PADDING_PIXELS = 128 * 1024;
const MAX_PIXELS_OPTION = 2 ** 31 - 1;
const MAX_PLAYED_SECONDS = 10;
const CHUNKS_A_TURN = 64;

export interface Shot {
  readonly ffmpeg: string;
  readonly path: string;
  readonly container: ContainerName;
  /** Only its longer side is kept to: the shape is what FFmpeg finds. Without it, the frame has its own size. */
  readonly size: PictureSize | undefined;
  readonly maxPixels: number;
  readonly signal: AbortSignal;
}

export interface Moment {
  readonly seconds: number;
  /** Takes the last key frame up to then, which needs no other frame decoded. */
  readonly isRough?: boolean;
}

/** The frame at that moment, or the reason that there is none. Null when the file has no video. */
export async function grabFrame(shot: Shot, moment: Moment): Promise<Picture | DecodeError | null> {
  const { output, log } = await runFfmpeg(shot.ffmpeg, parametersFor(shot, moment), shot.signal);
  const picture = await readPpm(output);
  if (picture) return picture;
  return /matches no streams/.test(log) ? null : failureOf(log.replaceAll(resolve(shot.path), "it"));
}

function parametersFor({ path, container, size, maxPixels }: Shot, { seconds, isRough }: Moment): string[] {
  // With no index, a seek lands after the key frame that the moment needs, and there may be no other.
  const isPlayed = (container === "mpegts" || container === "mpeg") && seconds <= MAX_PLAYED_SECONDS;
  const start = seconds > 0 && isPlayed ? `trim=start=${seconds.toFixed(3)},` : "";
  // FFmpeg has turned the frame before this filter sees it.
  const side = size && Math.max(size.width, size.height);
  const scale = side
    ? `w='max(1,round(${side}*min(1,dar)))':h='max(1,round(${side}/max(1,dar)))'`
    : "w='round(iw*max(1,sar))':h='round(ih/min(1,sar))'";
  return [
    ["-nostdin", "-hide_banner", "-loglevel", "error"],
    // With the reader named, nothing in the file can make FFmpeg take it for a playlist.
    ["-protocol_whitelist", "file", "-format_whitelist", container, "-f", container],
    ["-max_pixels", String(Math.min(maxPixels + PADDING_PIXELS, MAX_PIXELS_OPTION))],
    seconds > 0 && !isPlayed ? ["-ss", seconds.toFixed(3)] : [],
    // Threads that take a frame each would decode several before the first came out.
    isRough ? ["-noaccurate_seek", "-thread_type", "slice"] : [],
    ["-i", `file:${resolve(path)}`],
    // The capital leaves out cover art.
    ["-map", "0:V:0", "-frames:v", "1", "-vf", `${start}setpts=0,scale=${scale}`],
    // An encoder with threads would hold the frame back until more had been decoded.
    ["-threads", "1", "-pix_fmt", "rgb24", "-c:v", "ppm", "-f", "image2pipe", "pipe:1"],
  ].flat();
}

async function readPpm(chunks: readonly Buffer[]): Promise<Picture | undefined> {
  const header = /^P6\n(\d+) (\d+)\n255\n/.exec(Buffer.concat(chunks.slice(0, 2)).toString("latin1", 0, 32));
  if (!header) return undefined;
  const [width, height] = [Number(header[1]), Number(header[2])];
  const length = chunks.reduce((sum, chunk) => sum + chunk.length, 0);
  if (length !== header[0].length + width * height * 3) return undefined;
  const file = Buffer.allocUnsafe(length);
  let at = 0;
  for (const [index, chunk] of chunks.entries()) {
    at += chunk.copy(file, at);
    if ((index + 1) % CHUNKS_A_TURN === 0) await nextTurn();
  }
  return { width, height, channels: 3, pixels: file.subarray(header[0].length) };
}

function failureOf(log: string): DecodeError {
  const lines = log.split(/\r?\n/).map((line) => line.replace(/^(?:\[[^\]]*\] )+/, "").trim());
  const tooLarge = lines.find((line) => /exceeds specified max pixel count/.test(line));
  if (tooLarge) return new DecodeError("image_too_many_pixels", `has frames over \`maxPixels\` (${tooLarge}).`);
  const unknown = lines.find((line) => /Decoder \(.*not found|no decoder found/i.test(line));
  if (unknown) return new DecodeError("image_format_unsupported", `has a codec that this FFmpeg lacks (${unknown}).`);
  return new DecodeError("image_corrupt", `is truncated or damaged (${lines[0] || "FFmpeg found no frame in it"}).`);
}
