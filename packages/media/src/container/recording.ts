import type { ColourCodes, PictureSize } from "@holdfast/core/decoder";

export interface Video extends PictureSize {
  readonly colours?: ColourCodes | undefined;
}

/** What a container says of its content. */
export interface Recording {
  /** Seconds. */
  readonly duration: number | null;
  /** As it is shown: turned, and with square pixels. Null for sound alone, with or without cover art. */
  readonly video: Video | null;
}

export interface RangedFile {
  readonly size: number;
  /** From `start` up to, but not including, `end`. */
  read(start: number, end: number): Promise<Uint8Array>;
}

// The codes of ITU-T H.273, by the names that the two readers use.
const PRIMARIES: Readonly<Record<string, number>> = { bt2020: 9, "BT.2020": 9, smpte432: 12, "Display P3": 12 };
const TRANSFERS: Readonly<Record<string, number>> = { pq: 16, hlg: 18 };

export function colourCodes(primaries?: string | null, transfer?: string | null): ColourCodes {
  return { primaries: PRIMARIES[primaries ?? ""] ?? 1, transfer: TRANSFERS[transfer?.toLowerCase() ?? ""] ?? 1 };
}
