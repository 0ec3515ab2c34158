import { isImageFormat } from "./encode.js";

const SIGNATURES: readonly (readonly [name: string, signature: RegExp])[] = [
  ["jpeg", /^\xff\xd8\xff/],
  ["png", /^\x89PNG/],
  ["gif", /^GIF8[79]a/],
  ["webp", /^RIFF.{4}WEBP/s],
  ["tiff", /^(?:II[*+]\0|MM\0[*+])/],
  ["animated avif", /^.{4}ftypavis/s],
  ["avif", /^.{4}ftyp(?:.{4}){0,8}avi[fs]/s],
  ["heic", /^.{4}ftyp(?:.{4}){0,8}(?:hei[cxms]|hev[cx]|mif1)/s],
  ["video", /^(?:.{4}ftyp(?!M4[ABP]|crx )|.\x45\xdf\xa3|RIFF.{4}AVI )/s],
  ["bmp", /^BM.{4}\0{4}/s],
  ["ico", /^\0\0.\0[^\0]\0/s],
  ["psd", /^8BPS\0/],
  ["jpeg xl", /^(?:\xff\n|.{4}JXL )/s],
  ["jpeg 2000", /^.{4}jP {2}/s],
  ["pdf", /^%PDF-/],
  ["svg", /<svg/i],
];

// As far as libvips looks for an SVG's root.
const SIGNATURE_BYTES = 1000;
const COMMENTS = /<!--.*?-->/gs;
const SVG_ROOT = /^\s*(?:<[?!][^<]*)*<svg/i;

/** Names a format before sharp is asked, or when it has failed. */
export function formatName(bytes: Buffer): string | undefined {
  const start = bytes.toString("latin1", 0, SIGNATURE_BYTES);
  return SIGNATURES.find(([, signature]) => signature.test(start))?.[0];
}

/** False for a file that is not worth fetching for sharp to try. */
export function mayBePicture(head: Buffer, { filename }: { readonly filename: string | null }): boolean {
  const format = formatName(head);
  if (format === undefined) return /\.svgz?$/i.test(filename ?? "") && head[0] === 0x1f;
  // A page or a README may have a drawing in it without being one.
  if (format === "svg") return SVG_ROOT.test(head.toString("utf8", 0, SIGNATURE_BYTES + 8).replace(COMMENTS, ""));
  return isImageFormat(format) || format === "heic";
}
