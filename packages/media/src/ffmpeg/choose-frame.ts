import { DecodeError, type Picture } from "@holdfast/core/decoder";
import { grabFrame, type Shot } from "./grab-frame.js";

const MAX_ROUGH_SECONDS = 10;
const LATER_SHARES = [0.5, 0.25, 0.75, 0.95];
/** For a video of unknown length, or one that its sound outlasts by far. */
const LATER_SECONDS = [3, 1];
/** Out of 255. A frame is dark when all but a fiftieth of it is below this. */
const BRIGHT_ENOUGH = 64;
const SAMPLES = 4096;

/** The first frame tried that is not dark, or else the brightest. Null when the file has no video. */
export async function chooseFrame(shot: Shot, duration: number | null): Promise<Picture | null> {
  let best = await firstChoice(shot, duration);
  if (!best) return null;
  const shares = duration ? LATER_SHARES.map((share) => share * duration) : [];
  for (const seconds of [...shares, ...LATER_SECONDS.filter((seconds) => seconds < (duration ?? Infinity))]) {
    if (brightnessOf(best) >= BRIGHT_ENOUGH) break;
    // There may be none: the sound can outlast the pictures, and a file can be cut short.
    const frame = await grabFrame(shot, { seconds });
    if (frame && "pixels" in frame && brightnessOf(frame) > brightnessOf(best)) best = frame;
  }
  return best;
}

/** Where an index leads to it, a key frame some way in costs no more than the first frame, and is past most fades. */
async function firstChoice(shot: Shot, duration: number | null): Promise<Picture | null> {
  const isIndexed = shot.container === "mov" || shot.container === "matroska";
  const seconds = isIndexed && duration ? Math.min(duration / 2, MAX_ROUGH_SECONDS) : 0;
  let frame = await grabFrame(shot, { seconds, isRough: true });
  if (frame instanceof DecodeError && seconds > 0) frame = await grabFrame(shot, { seconds: 0, isRough: true });
  if (frame instanceof DecodeError) throw frame;
  return frame;
}

function brightnessOf({ width, height, pixels }: Picture): number {
  const levels = Uint8Array.from({ length: SAMPLES }, (_, index) => {
    // Steps of the golden ratio spread over the picture, whatever its width.
    const [x, y] = [Math.floor(((index * 0.618034) % 1) * width), Math.floor((index / SAMPLES) * height)];
    const at = 3 * (y * width + x);
    return Math.max(pixels[at] as number, pixels[at + 1] as number, pixels[at + 2] as number);
  });
  return levels.sort()[Math.floor(SAMPLES * 0.98)] as number;
}
