// MediaInfo reads the older containers, and the headers of a damaged file. It is loaded only when one comes.
import mediaInfoFactory, { type MediaInfo, type VideoTrack } from "mediainfo.js";
import { colourCodes, type RangedFile, type Recording, type Video } from "./recording.js";

let reader: Promise<MediaInfo<"object">> | undefined;

export async function readOther(file: RangedFile): Promise<Recording | null> {
  reader ??= mediaInfoFactory({ format: "object" });
  const read = (length: number, start: number): Promise<Uint8Array> => file.read(start, start + length);
  const tracks = (await (await reader).analyzeData(file.size, read)).media?.track ?? [];
  const general = tracks.find((track) => track["@type"] === "General");
  const video = tracks.find((track) => track["@type"] === "Video");
  const streams = tracks.filter((track) => track["@type"] === "Video" || track["@type"] === "Audio");
  if (streams.length === 0) return null;
  // A transport stream's own clock also counts its padding.
  const longest = Math.max(...streams.map((track) => track.Duration || 0));
  return { duration: longest || general?.Duration || null, video: video ? videoOf(video) : null };
}

function videoOf(track: VideoTrack): Video {
  const { Width = 0, Height = 0, PixelAspectRatio = 1, Rotation } = track;
  // As in browsers, the side that is too short is stretched.
  const aspect = PixelAspectRatio || 1;
  const [width, height] = [Math.round(Width * Math.max(1, aspect)), Math.round(Height / Math.min(1, aspect))];
  const isTurned = Math.abs(Math.round(Number(Rotation ?? 0) / 90)) % 2 === 1;
  const colours = colourCodes(track.colour_primaries, track.transfer_characteristics);
  return isTurned ? { width: height, height: width, colours } : { width, height, colours };
}
