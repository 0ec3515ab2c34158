import { execFileSync } from "node:child_process";
import { createUploader, fromBytes } from "@holdfast/core";
import { dimensions, mimeType } from "@holdfast/metadata";
import { describe, expect, it } from "vitest";
import { plain } from "../../image/test/images.js";
import { lacks } from "../../image/test/programs.js";
import { PICTURES, path, recorded, SOUND, silentWav, turned, withCover } from "../test/recordings.js";
import { duration } from "./index.js";

const uploader = createUploader({ metadata: [mimeType(), dimensions(), duration()] });
const measured = (content: Buffer | string) => uploader.extractMetadata(fromBytes(content));
const NOTHING = { duration: null, width: null, height: null };
const about = (seconds: number) => expect.toSatisfy((value) => Math.abs(value - seconds) < 0.15, `about ${seconds}`);

/** Calls the extractor with nothing but ranges to read. */
function byRanges(size: number, range: (start: number, end: number) => Promise<Buffer>, head: Buffer) {
  return duration()({ size, range, head: async () => head, metadata: {}, mimeType: null } as never, {} as never);
}

it("measures sound", async () => {
  expect(await measured(silentWav())).toMatchObject({ ...NOTHING, duration: 2 });
});

it("is null for any other file, and leaves a picture its size", async () => {
  for (const content of ["", "Get the free text", "#EXTM3U\na.ts", "\0\0\0\x10ftypisom\0\0\0\0", "OggS\0"])
    expect(await measured(content)).toMatchObject(NOTHING);
  for (const format of ["png", "avif"] as const)
    expect(await measured(await plain().toFormat(format).toBuffer())).toMatchObject({
      duration: null,
      width: 120,
      height: 80,
    });
});

it("fails when the storage does", async () => {
  const failure = new Error("The storage is down.");
  await expect(byRanges(16_044, () => Promise.reject(failure), silentWav())).rejects.toBe(failure);
});

describe.skipIf(lacks("ffmpeg"))("of what FFmpeg writes", () => {
  it.each(["mp4", "mov", "webm", "mkv", "avi", "wmv", "flv", "mpg", "ts", "m2ts"])(
    "measures a.%s",
    async (extension) => {
      const content = recorded(`a.${extension}`, `${PICTURES} ${SOUND} -r 25`);
      expect(await measured(content)).toMatchObject({ duration: about(2), width: 160, height: 120 });
    },
  );

  it("measures Theora", async ({ skip }) => {
    const hasEncoder = execFileSync("ffmpeg", ["-v", "error", "-encoders"]).includes("libtheora");
    skip(!hasEncoder && !process.env.HOLDFAST_REQUIRE_PROGRAMS, "This FFmpeg cannot write it.");
    const content = recorded("a.ogv", `${PICTURES} ${SOUND} -c:v libtheora`);
    expect(await measured(content)).toMatchObject({ duration: about(2), width: 160, height: 120 });
  });

  it.each(["mp3", "m4a", "wav", "ogg", "opus", "flac", "aac", "aiff", "wma"])("measures a.%s", async (extension) => {
    expect(await measured(recorded(`a.${extension}`, SOUND))).toMatchObject({ ...NOTHING, duration: about(2) });
  });

  it.each(["mp3", "m4a", "flac"])("takes no cover of a.%s for a video", async (extension) => {
    expect(await measured(withCover(`cover.${extension}`))).toMatchObject({ ...NOTHING, duration: about(2) });
  });

  it.each([
    ["a browser's WebM", `${PICTURES} -c:v libvpx -f webm`],
    ["a fragmented MP4", `${PICTURES} -g 5 -bf 0 -movflags frag_keyframe+empty_moov -f mp4`],
    [
      "an MP3 of changing rate",
      "-f lavfi -i sine=d=1 -f lavfi -i anoisesrc=d=1 -filter_complex concat=v=0:a=1 -q:a 2 -f mp3",
    ],
    ["a streamed WAV", `${SOUND} -f wav`],
  ])("measures %s, which states no length", async (_, command) => {
    expect((await measured(recorded("piped", command, { piped: true }))).duration).toEqual(about(2));
  });

  it("gives the size as it is shown, whether it runs before dimensions() or after", async () => {
    for (const name of ["wide.mkv", "wide.avi"])
      expect(await measured(recorded(name, `${PICTURES} -vf setsar=2`))).toMatchObject({ width: 320, height: 120 });
    const portrait = turned(recorded("wide.mp4", `${PICTURES} -vf setsar=2`));
    expect(await measured(portrait)).toMatchObject({ width: 120, height: 320 });
    const reversed = createUploader({ metadata: [duration(), dimensions()] });
    expect(await reversed.extractMetadata(portrait)).toMatchObject({ width: 120, height: 320 });
  });

  it("measures what is shown of a trimmed video", async () => {
    recorded("whole.mp4", `${PICTURES} ${SOUND}`);
    const trimmed = recorded("trimmed.mp4", `-ss 0.8 -i ${path("whole.mp4")} -c copy`);
    expect((await measured(trimmed)).duration).toEqual(about(1.2));
  });

  it("reads little of a large file whose index is at its end", async () => {
    const content = recorded("large.mov", "-f lavfi -i color=s=640x480:r=10:d=4 -c:v rawvideo -pix_fmt rgb24");
    let read = 0;
    const range = async (start: number, end: number) => {
      read += end - start + 1;
      return Buffer.from(content.subarray(start, end + 1));
    };
    expect(await byRanges(content.length, range, content.subarray(0, 1024))).toEqual({
      duration: 4,
      width: 640,
      height: 480,
    });
    expect(read).toBeLessThan(content.length / 30);
  });
});
