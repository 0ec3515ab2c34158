import { existsSync, readFileSync } from "node:fs";
import { describe, expect, it, vi } from "vitest";
import { difference } from "../../image/test/images.js";
import { offColour, preview } from "../../image/test/previews.js";
import { lacks } from "../../image/test/programs.js";
import { PICTURES, path, recorded, SOUND, silentWav, turned, withCover } from "../test/recordings.js";
import { hasFfmpeg, videoFrame } from "./index.js";

const decoders = [videoFrame()];
const absent = { ffmpeg: path("no such program") };
const HEADER = "\0\0\0\x10ftypisom\0\0\0\0";

it("says how to install FFmpeg, which sound does not need", async () => {
  const options = { decoders: [videoFrame(absent)] };
  expect(await hasFfmpeg(absent)).toBe(false);
  await expect(preview(HEADER, 9, options)).rejects.toMatchObject({
    code: "ffmpeg_not_found",
    message: expect.stringContaining("apt-get install ffmpeg"),
  });
  expect(await preview(silentWav(), 9, options)).toMatchObject({ size: undefined, errors: [] });
});

describe.skipIf(process.platform === "win32")("a program that hangs", () => {
  const ffmpeg = path("hang", `#!/bin/sh\ntrap '' TERM\necho $$ >"$0.new"\nmv "$0.new" "$0.pid"\nexec sleep 60\n`);
  const request = { sizeFor: (size) => size, maxPixels: 1e6, signal: undefined };
  const expectGone = () =>
    expect(() => process.kill(Number(readFileSync(`${ffmpeg}.pid`, "utf8")), 0)).toThrow("ESRCH");

  it("is killed by a signal, and by a time-out", async () => {
    const controller = new AbortController();
    const decoding = videoFrame({ ffmpeg }).decode(path("a.mp4", HEADER), { ...request, signal: controller.signal });
    await vi.waitUntil(() => existsSync(`${ffmpeg}.pid`), 20_000);
    controller.abort("enough");
    await expect(decoding).rejects.toBe("enough");
    expectGone();
    const { errors } = await preview(HEADER, 9, { decoders: [videoFrame({ ffmpeg, timeout: 500 })] });
    expect(errors).toMatchObject([{ code: "decoder_timeout" }]);
    expectGone();
  });
});

describe.skipIf(lacks("ffmpeg"))("with FFmpeg", () => {
  it("finds it", async () => {
    expect([await hasFfmpeg(), await hasFfmpeg({ ffmpeg: process.execPath })]).toEqual([true, false]);
  });

  it.each(["mp4", "mov", "webm", "mkv", "avi", "ts"])("gives FFmpeg's own frame of a.%s", async (extension) => {
    const { bytes } = await preview(recorded(`a.${extension}`, `${PICTURES} ${SOUND}`), 80, { decoders });
    const expected = recorded("frame.png", `-i ${path(`a.${extension}`)} -frames:v 1 -vf scale=80:60`);
    expect(await difference(bytes, expected)).toBeLessThan(1);
  });

  it("turns a frame upright, and makes its pixels square", async () => {
    const wide = recorded("wide.mp4", `${PICTURES} -vf setsar=2`);
    expect((await preview(wide, 1000, { decoders })).size).toEqual([320, 120]);
    const { bytes, size } = await preview(turned(wide), 1000, { decoders });
    expect(size).toEqual([120, 320]);
    const expected = recorded("frame.png", `-i ${path("wide.mp4")} -frames:v 1 -vf scale=320:120,transpose=clock`);
    expect(await difference(bytes, expected)).toBeLessThan(4);
  });

  it("follows the stream where the container does not know the pixels' shape", async () => {
    const content = recorded("wide.flv", `${PICTURES} -vf setsar=2 -c:v libx264`);
    expect((await preview(content, 160, { decoders })).size).toEqual([160, 60]);
  });

  it.each([
    ["a fade-in", "mp4", "d=4,fade=in:d=1.5"],
    ["a fade-in with no index", "ts", "d=4,fade=in:d=1.5 -c:v libx264"],
    ["a fade-in under longer sound", "mp4", "d=2,fade=in:d=0.5 -f lavfi -i sine=d=20:r=8000"],
    ["a long black start", "mp4", "d=8,fade=in:st=5:d=0.5"],
    ["a single frame", "mp4", "d=0.1"],
  ])("gives the picture of %s", async (_, extension, rest) => {
    const { bytes } = await preview(
      recorded(`fade.${extension}`, `-f lavfi -i color=0xc86432:s=64x48:r=10:${rest}`),
      32,
      {
        decoders,
      },
    );
    expect(await offColour(bytes, [0.5, 0.5], [200, 100, 50])).toBeLessThan(8);
  });

  it("gives a frame of a file that is cut short after its first", async () => {
    const content = recorded("cut.mp4", "-f lavfi -i testsrc=s=160x120:r=10:d=8 -g 5 -movflags faststart");
    expect(await preview(content.subarray(0, content.length / 5), 32, { decoders })).toMatchObject({
      size: [32, 24],
      errors: [],
    });
  });

  it("gives black when there is nothing else", async () => {
    const content = recorded("black.mp4", `-f lavfi -i color=black:s=64x48:r=10:d=0.1 ${SOUND}`);
    expect(await offColour((await preview(content, 32, { decoders })).bytes, [0.5, 0.5], [0, 0, 0])).toBeLessThan(3);
  });

  it("brings HDR down to sRGB", async () => {
    const tags = "setparams=color_primaries=bt2020:color_trc=smpte2084:colorspace=bt2020nc";
    const content = recorded(
      "hdr.mov",
      `-f lavfi -i color=0x949494:s=64x48:d=0.1,${tags} -color_primaries bt2020 -color_trc smpte2084 -colorspace bt2020nc`,
    );
    expect(await offColour((await preview(content, 32, { decoders })).bytes, [0.5, 0.5], [225, 225, 225])).toBeLessThan(
      8,
    );
  });

  it("gives no frame and no error for sound, with a cover or in a video's container", async () => {
    for (const content of [
      withCover("a.mp3"),
      withCover("a.m4a"),
      recorded("sound.webm", SOUND),
      recorded("sound.avi", SOUND),
    ])
      expect(await preview(content, 32, { decoders })).toMatchObject({ size: undefined, errors: [] });
  });

  it("stores a video that is damaged or past maxPixels, and reports it", async () => {
    const content = recorded("a.mp4", PICTURES);
    expect((await preview(content.subarray(0, 2000), 32, { decoders })).errors).toMatchObject([
      { code: "image_corrupt", message: expect.stringContaining("moov atom not found") },
    ]);
    const { errors } = await preview(content, 32, { decoders: [videoFrame(absent)], maxPixels: 160 * 120 - 1 });
    expect(errors).toMatchObject([{ code: "image_too_many_pixels" }]);
  });

  it("follows no playlist to another file", async () => {
    recorded("private.ts", PICTURES);
    const hls = `#EXTM3U\n#EXT-X-TARGETDURATION:2\n#EXTINF:2,\n${path("private.ts")}\n#EXT-X-ENDLIST\n`;
    for (const content of [
      hls,
      "ffconcat version 1.0\nfile private.ts\n",
      `RIFF\0\0\0\0AVI \n${hls}`,
      `ID3\x03\0\0\0\0\0\0${hls}`,
    ]) {
      const { size } = await preview(content, 32, { decoders, unsupported: "skip", filename: "a.m3u8" });
      expect(size).toBeUndefined();
    }
  });

  it("takes any path for a path", async () => {
    const odd = path("-i concat:a|b $(x) %d.mp4", recorded("a.mp4", PICTURES));
    const request = { sizeFor: (size) => size, maxPixels: 1e6, signal: undefined };
    expect(await videoFrame().decode(odd, request)).toMatchObject({ width: 160, height: 120 });
  });
});
