import { deflateRawSync } from "node:zlib";

export const u16 = (...values: number[]): Buffer => Buffer.from(Uint16Array.from(values).buffer);
export const u32 = (...values: number[]): Buffer => Buffer.from(Uint32Array.from(values).buffer);
export const join = (...parts: (Buffer | string)[]): Buffer =>
  Buffer.concat(parts.map((part) => (typeof part === "string" ? Buffer.from(part, "latin1") : part)));

/** A zip as a streaming writer makes it: only the central directory knows the sizes. Checksums are left out. */
export function zip(entries: Record<string, string | Buffer>): Buffer {
  let body = join();
  let directory = join();
  for (const [name, content] of Object.entries(entries)) {
    const data = deflateRawSync(content);
    const sizes = u32(0, data.length, content.length);
    directory = join(
      directory,
      "PK\x01\x02",
      u16(20, 20, 8, 8, 0, 0),
      sizes,
      u16(name.length, 0, 0, 0, 0),
      u32(0, body.length),
      name,
    );
    body = join(
      body,
      "PK\x03\x04",
      u16(20, 8, 8, 0, 0),
      u32(0, 0, 0),
      u16(name.length, 0),
      name,
      data,
      "PK\x07\x08",
      sizes,
    );
  }
  const count = Object.keys(entries).length;
  return join(body, directory, "PK\x05\x06", u16(0, 0, count, count), u32(directory.length, body.length), u16(0));
}

const NONE = 0xffffffff;
const END_OF_CHAIN = 0xfffffffe;

/** A compound file with a stream, and a storage that holds another stream. */
export function compoundFile(stream: string, embedded: string): Buffer {
  const entry = (name: string, right: number, child: number): Buffer =>
    join(
      Buffer.from(name.padEnd(32, "\0"), "utf16le"),
      u16(name.length * 2 + 2, 0),
      u32(NONE, right, child),
      Buffer.alloc(48),
    );
  const header = join("\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", Buffer.alloc(16), u16(62, 3, 0xfffe, 9, 6, 0, 0, 0));
  return join(
    header,
    u32(0, 1, 1, 0, 4096, END_OF_CHAIN, 0, END_OF_CHAIN, 0, 0),
    Buffer.alloc(432, 0xff),
    u32(0xfffffffd, END_OF_CHAIN),
    Buffer.alloc(504, 0xff),
    entry("Root Entry", NONE, 1),
    entry("ObjectPool", 2, 3),
    entry(stream, NONE, NONE),
    entry(embedded, NONE, NONE),
  );
}
