const SIGNATURES: readonly (readonly [name: string, signature: RegExp])[] = [
  ["jpeg", /^\xff\xd8\xff/],
  ["png", /^\x89PNG/],
  ["gif", /^GIF8[79]a/],
  ["webp", /^RIFF.{4}WEBP/s],
  ["tiff", /^(?:II[*+]\0|MM\0[*+])/],
  ["avif", /^.{4}ftyp(?:.{4}){0,8}avi[fs]/s],
  ["heic", /^.{4}ftyp(?:.{4}){0,8}he[iv][cx]/s],
  ["bmp", /^BM.{4}\0{4}/s],
  ["ico", /^\0\0.\0[^\0]\0/s],
  ["psd", /^8BPS\0/],
  ["jpeg xl", /^(?:\xff\n|.{4}JXL )/s],
  ["jpeg 2000", /^.{4}jP {2}/s],
  ["pdf", /^%PDF-/],
];

/** Names a format that sharp has failed on, and so could not name itself. */
export function formatName(head: Buffer): string | undefined {
  const start = head.toString("latin1");
  return SIGNATURES.find(([, signature]) => signature.test(start))?.[0];
}
