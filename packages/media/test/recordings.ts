import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { scratch } from "../../image/test/programs.js";

export const path = scratch();

export const PICTURES = "-f lavfi -i testsrc=s=160x120:r=10:d=2";
export const SOUND = "-f lavfi -i sine=d=2";

/** Runs FFmpeg, with `name` as its output. With `piped` it cannot go back to write a length or an index. */
export function recorded(name: string, command: string, { piped = false } = {}): Buffer {
  const output = execFileSync("ffmpeg", ["-v", "error", "-y", ...command.split(" "), piped ? "-" : path(name)]);
  return readFileSync(piped ? path(name, output) : path(name));
}

/** As a phone marks a portrait video. FFmpeg's option for this differs between its versions. */
export function turned(mp4: Buffer): Buffer {
  const copy = Buffer.from(mp4);
  const quarterTurn = Int32Array.of(0, 0x10000, 0, -0x10000, 0, 0, 0, 0, 0x40000000);
  Buffer.from(quarterTurn.buffer)
    .swap32()
    .copy(copy, copy.indexOf("tkhd") + 44);
  return copy;
}

export function withCover(name: string): Buffer {
  return recorded(
    name,
    `${SOUND} -f lavfi -i color=s=64x64:r=1:d=1 -map 0 -map 1 -c:v png -disposition:v attached_pic`,
  );
}

/** A header that promises two seconds, and two seconds of silence. */
export function silentWav(): Buffer {
  const fields = (...values: number[]) => Buffer.from(Uint32Array.from(values).buffer);
  const parts = ["RIFF", fields(16_036), "WAVEfmt ", fields(16, 0x10001, 8000, 8000, 0x80001), "data", fields(16_000)];
  return Buffer.concat([...parts.map((part) => Buffer.from(part)), Buffer.alloc(16_000, 128)]);
}
