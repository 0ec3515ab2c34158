const BMP_HEADER_SIZES = new Set([12, 16, 40, 52, 56, 64, 108, 124]);

/** The type of binary content in one of the most common formats, which need no parser to be known. */
export function commonType(head: Buffer): string | null {
  if (head[0] === 0xff && head[1] === 0xd8 && head[2] === 0xff && head[3] !== 0xf7) return "image/jpeg";
  const start = head.toString("latin1", 0, 18);
  if (start.startsWith("\x89PNG\r\n\x1a\n")) return "image/png";
  if (start.startsWith("GIF87a") || start.startsWith("GIF89a")) return "image/gif";
  if (start.startsWith("RIFF") && start.startsWith("WEBPVP8", 8)) return "image/webp";
  if (start.startsWith("BM") && start.length === 18 && BMP_HEADER_SIZES.has(head.readUInt32LE(14))) return "image/bmp";
  if (start.startsWith("%PDF-")) return "application/pdf";
  if (start.startsWith("\x1f\x8b\x08")) return "application/gzip";
  return null;
}

export function isTiff(head: Buffer): boolean {
  return ["II*\0", "MM\0*", "II+\0", "MM\0+"].includes(head.toString("latin1", 0, 4));
}
