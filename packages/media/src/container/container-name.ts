/**
 * Each is named after FFmpeg's reader for it. All of them hold their own streams: a playlist, which names other files,
 * has no signature here and so never reaches FFmpeg.
 */
const SIGNATURES = {
  // Pictures use MP4's boxes too.
  mov: /^(?:.{4}ftyp(?!avi[fs]|hei[cxms]|hev[cx]|m[is]f1|crx |jp2 )|\0.{3}(?:moov|wide|free|skip)|.{4}mdat)/s,
  matroska: /^\cZ\x45\xdf\xa3/,
  avi: /^RIFF.{4}AVI /s,
  asf: /^\x30\x26\xb2\x75\x8e\x66\xcf/,
  flv: /^FLV\cA/,
  mpeg: /^\0\0\cA\xba/,
  // Packets of 188 bytes, which camcorders put a time in front of. Text has no zero byte.
  mpegts: /^(?!GIF8|BM)(?=.*\0)(?:(?:G.{187}){3}|(?:.{4}G.{187}){3})/s,
  ogg: /^OggS\0/,
  wav: /^(?:RIF[FX]|RF64).{4}WAVE/s,
  flac: /^fLaC[\0\x80]/,
  aiff: /^FORM.{4}AIF[FC]/s,
  caf: /^caff\0/,
  amr: /^#!AMR/,
  au: /^\.snd\0/,
  aac: /^\xff[\xf0\xf1\xf8\xf9]/,
  // A tag may also be in front of AAC or FLAC. FF FE would be layer I, but is UTF-16 text.
  mp3: /^(?:ID3[\cB-\cD]|\xff[\xe2-\xe5\xf2-\xf5\xfa-\xfd])/,
} as const;

export type ContainerName = keyof typeof SIGNATURES;

export const SIGNATURE_BYTES = 1024;

const SOUND_ONLY: readonly ContainerName[] = ["wav", "flac", "aiff", "caf", "amr", "au", "aac", "mp3"];

/** An MP3 may start with padding or in the middle of a frame, so its type is taken for it when nothing else fits. */
export function containerName(head: Buffer, mimeType: string | null = null): ContainerName | undefined {
  const start = head.toString("latin1", 0, SIGNATURE_BYTES);
  const name = (Object.keys(SIGNATURES) as ContainerName[]).find((name) => SIGNATURES[name].test(start));
  return name ?? (mimeType === "audio/mpeg" ? "mp3" : undefined);
}

export function mayHoldVideo(container: ContainerName): boolean {
  return !SOUND_ONLY.includes(container);
}
