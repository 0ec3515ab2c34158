import { inflateRawSync } from "node:zlib";
import { type BlockReader, MalformedError } from "../reading/block-reader.js";

export interface ZipEntry {
  readonly isDeflated: boolean;
  readonly compressedSize: number;
  readonly offset: number;
}

const END_BYTES = 22;
const MAX_COMMENT_BYTES = 0xffff;
const MAX_DIRECTORY_BYTES = 4 * 1024 * 1024;
const MAX_TEXT_BYTES = 1024 * 1024;
const IN_ZIP64 = 0xffffffff;

/** The entries by name, from the central directory at the end of the file (APPNOTE 4.3.12). */
export async function readZipDirectory(reader: BlockReader): Promise<Map<string, ZipEntry>> {
  const { start, length } = await locateDirectory(reader);
  const directory = await reader.read(start, Math.min(length, MAX_DIRECTORY_BYTES));
  const entries = new Map<string, ZipEntry>();
  for (let at = 0; at + 46 <= directory.length && directory.readUInt32LE(at) === 0x02014b50; ) {
    const nameEnd = at + 46 + directory.readUInt16LE(at + 28);
    // Some Windows libraries write backslashes.
    entries.set(directory.toString("latin1", at + 46, nameEnd).replaceAll("\\", "/"), {
      isDeflated: directory.readUInt16LE(at + 10) === 8,
      compressedSize: directory.readUInt32LE(at + 20),
      offset: directory.readUInt32LE(at + 42),
    });
    at = nameEnd + directory.readUInt16LE(at + 30) + directory.readUInt16LE(at + 32);
  }
  return entries;
}

/** A small entry's content. */
export async function readZipText(
  reader: BlockReader,
  { isDeflated, compressedSize, offset }: ZipEntry,
): Promise<string> {
  if (compressedSize > MAX_TEXT_BYTES) throw new MalformedError();
  const header = await reader.read(offset, 30);
  const data = await reader.read(offset + 30 + header.readUInt16LE(26) + header.readUInt16LE(28), compressedSize);
  try {
    return (isDeflated ? inflateRawSync(data, { maxOutputLength: MAX_TEXT_BYTES }) : data).toString("latin1");
  } catch {
    throw new MalformedError();
  }
}

async function locateDirectory(reader: BlockReader): Promise<{ start: number; length: number }> {
  const tailBytes = Math.min(reader.size, END_BYTES + MAX_COMMENT_BYTES);
  const tail = await reader.read(reader.size - tailBytes, tailBytes);
  const end = tail.lastIndexOf("PK\x05\x06", -END_BYTES, "latin1");
  if (end === -1) throw new MalformedError();
  const [length, start] = [tail.readUInt32LE(end + 12), tail.readUInt32LE(end + 16)];
  if (start !== IN_ZIP64 && length !== IN_ZIP64) return { start, length };
  const end64 = await reader.read(Number(tail.readBigUInt64LE(end - 12)), 56);
  return { start: Number(end64.readBigUInt64LE(48)), length: Number(end64.readBigUInt64LE(40)) };
}
