// Mediabunny reads what phones and browsers record, and can measure a recording that does not state its length.
import {
  ADTS,
  BufferSource,
  CustomSource,
  FLAC,
  Input,
  type InputFormat,
  type InputVideoTrack,
  Logging,
  LogLevel,
  MATROSKA,
  MP3,
  MP4,
  OGG,
  QTFF,
  WAVE,
  WEBM,
} from "mediabunny";
import type { ContainerName } from "./container-name.js";
import { movieOutline } from "./movie-outline.js";
import { colourCodes, type RangedFile, type Recording, type Video } from "./recording.js";

const FORMATS: Partial<Record<ContainerName, InputFormat[]>> = {
  mov: [MP4, QTFF],
  matroska: [MATROSKA, WEBM],
  ogg: [OGG],
  wav: [WAVE],
  flac: [FLAC],
  aac: [ADTS],
  mp3: [FLAC, MP3, ADTS],
};
// An index is read in one piece. This much is enough for days of video.
const MAX_READ_BYTES = 128 * 1024 * 1024;
const START_BYTES = 4096;

Logging.level = LogLevel.Silent;

export async function isCommon(container: ContainerName, file: RangedFile): Promise<boolean> {
  // Mediabunny would pass over an Ogg's pictures, and take the file for sound.
  return container === "ogg" ? !/\x80theora|OVP80/.test(await textAt(file, 0)) : container in FORMATS;
}

export async function readCommon(container: ContainerName, file: RangedFile): Promise<Recording | null> {
  const outline = container === "mov" ? await movieOutline(file).catch(() => null) : null;
  const source = outline ? new BufferSource(outline.bytes) : sourceOf(file);
  const input = new Input({ source, formats: FORMATS[container] ?? [] });
  try {
    if ((await input.getTracks()).length === 0) return null;
    const track = await input.getPrimaryVideoTrack();
    const duration = outline?.duration ?? (await measure(input, container !== "mp3" || (await countsFrames(file))));
    return { duration: duration > 0 ? duration : null, video: track && (await videoOf(track)) };
  } finally {
    input.dispose();
  }
}

async function measure(input: Input, mayBeStated: boolean): Promise<number> {
  const end = (mayBeStated && (await input.getDurationFromMetadata())) || (await input.computeDuration());
  // A piece of a live stream keeps the stream's clock.
  return end - Math.max(0, await input.getFirstTimestamp());
}

function sourceOf(file: RangedFile): CustomSource {
  return new CustomSource({
    getSize: () => file.size,
    read(start, end) {
      if (end - start > MAX_READ_BYTES) throw new RangeError("The index is too large.");
      return file.read(start, end);
    },
    prefetchProfile: "network",
    // A read ahead may fail once the answer is known.
    handleUnhandledError: () => {},
  });
}

async function videoOf(track: InputVideoTrack): Promise<Video> {
  const { primaries, transfer } = await track.getColorSpace().catch(() => ({ primaries: null, transfer: null }));
  const [width, height] = [await track.getDisplayWidth(), await track.getDisplayHeight()];
  return { width, height, colours: colourCodes(primaries, transfer) };
}

/** Without such a count, the length is guessed from the first frame's bit rate, which need not be the others'. */
async function countsFrames(file: RangedFile): Promise<boolean> {
  const start = await textAt(file, 0);
  // An ID3v2 tag gives its length in four bytes of seven bits.
  const tagBytes = [6, 7, 8, 9].reduce((length, at) => length * 128 + start.charCodeAt(at), 0) + 10;
  return /Xing|Info/.test(start.startsWith("ID3") ? await textAt(file, tagBytes) : start);
}

async function textAt(file: RangedFile, start: number): Promise<string> {
  if (!(start < file.size)) return "";
  return Buffer.from(await file.read(start, Math.min(start + START_BYTES, file.size))).toString("latin1");
}
