import assert from "node:assert/strict";
import { stat } from "node:fs/promises";
import { createUploader, fromPath } from "@holdfast/core";
import { thumbnails } from "@holdfast/image";
import { duration, videoFrame } from "@holdfast/media";
import { type Contender, interleave, ratios } from "../measuring/interleave.ts";
import { report } from "../measuring/report.ts";
import { diskUploader } from "../setup/disk-uploader.ts";
import { attachment, compare, inFolder, program, reportStall } from "../setup/previewing.ts";

const SECONDS = 5;
const ffmpeg = (parameters: string, output: string) => program(`ffmpeg -v error -y ${parameters} ${output}`, output);

// At the rate of a phone's 1080p, with the index at the end.
const source = `-f lavfi -i testsrc2=s=1920x1080:r=30:d=${SECONDS} -f lavfi -i sine=d=${SECONDS}:r=48000`;
const encoding = "-c:v libx264 -preset veryfast -b:v 12M -g 30";
const { size } = await stat(await ffmpeg(`${source} ${encoding}`, "clip.mp4")());
await ffmpeg(`${source} -vf fade=in:d=1 ${encoding}`, "fade.mp4")();
const times = Math.ceil(1e9 / size);
await ffmpeg(`-stream_loop ${times - 1} -i clip.mp4 -c copy`, "long.mp4")();

const measuring = createUploader({ metadata: [duration()] });
const measured =
  (name: string, seconds: number): Contender =>
  async () => {
    const metadata = await measuring.extractMetadata(fromPath(inFolder(name)));
    return () => assert(Math.abs((metadata.duration ?? 0) / seconds - 1) < 0.01 && metadata.width === 1920);
  };
const contenders = { long: measured("long.mp4", times * SECONDS), short: measured("clip.mp4", SECONDS) };
const uploader = diskUploader().extend({ derivatives: thumbnails({ large: 800 }, { decoders: [videoFrame()] }) });
// That is a key frame, which costs the least.
const frameOf = (name: string) => ffmpeg(`-ss 2 -i ${name} -frames:v 1 -vf scale=800:-1`, "peer.jpg");

await reportStall("measuring 1 GB", contenders.long);
await reportStall("taking a frame", attachment(uploader, "clip.mp4"));
const { long, short } = await interleave(contenders, { rounds: 40, warmUp: 5 });
report(`the duration of 1 GB, against that of ${(size / 1e6).toFixed(0)} MB`, ratios(long.clock, short.clock), "×");
report("  the first", long.clock, "ms");
report("  the second", short.clock, "ms");
const target = { atMost: 1.2 };
await compare("a frame, against ffmpeg", attachment(uploader, "clip.mp4"), frameOf("clip.mp4"), 20, target);
await compare(
  "past a fade-in, against ffmpeg told where",
  attachment(uploader, "fade.mp4"),
  frameOf("fade.mp4"),
  12,
  target,
);
