export { type DurationOptions, duration } from "./duration.js";
export { type FfmpegOptions, hasFfmpeg } from "./ffmpeg/has-ffmpeg.js";
export { type VideoFrameOptions, videoFrame } from "./video-frame.js";
