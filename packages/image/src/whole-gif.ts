const IMAGE = 0x2c;
const EXTENSION = 0x21;

/** Whether no block is cut short (GIF89a, section 15). libvips plays what there is of an animation, without a word. */
export function isWholeGif(gif: Buffer): boolean {
  const paletteBytes = (flags = 0): number => (flags & 0x80 ? 6 << (flags & 7) : 0);
  let at = 13 + paletteBytes(gif[10]);
  while (gif[at] === IMAGE || gif[at] === EXTENSION) {
    at += gif[at] === IMAGE ? 11 + paletteBytes(gif[at + 9]) : 2;
    for (let length = gif[at++]; length !== 0; length = gif[at++]) {
      if (length === undefined) return false;
      at += length;
    }
  }
  return true;
}
