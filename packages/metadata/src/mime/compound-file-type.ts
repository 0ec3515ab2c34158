import { type BlockReader, MalformedError, unlessMalformed } from "../reading/block-reader.js";
import type { Hints } from "./hints.js";

const TYPE_BY_STREAM = [
  ["worddocument", "application/msword"],
  ["workbook", "application/vnd.ms-excel"],
  ["book", "application/vnd.ms-excel"],
  ["powerpoint document", "application/vnd.ms-powerpoint"],
  ["visiodocument", "application/vnd.visio"],
  ["__properties_version1.0", "application/vnd.ms-outlook"],
] as const;

const OTHER_TYPES = [
  "application/x-msi",
  "application/x-mspublisher",
  "application/vnd.ms-project",
  "application/vnd.ms-works",
];
const OFFICE_ZIP = /^application\/vnd\.(?:openxmlformats-officedocument\.|ms-.+\.macroenabled\.12$)/;

const ENTRY_BYTES = 128;
const MAX_ENTRIES = 4096;
const HEADER_FAT_SECTORS = 109;
const LAST_REGULAR = 0xfffffffa;

/** Tells old Office files apart by their top-level streams ([MS-CFB]). Embedded documents lie deeper. */
export async function compoundFileType(reader: BlockReader, hints: Hints): Promise<string> {
  const streams = await unlessMalformed(async () => topLevelNames(await readDirectory(reader)));
  const found = TYPE_BY_STREAM.find(([stream]) => streams?.has(stream))?.[1];
  // A password turns a docx or xlsx into a compound file, with nothing readable inside.
  const encrypted = streams?.has("encryptedpackage") ? hints.find((type) => OFFICE_ZIP.test(type)) : null;
  const possible = streams ? OTHER_TYPES : [...OTHER_TYPES, ...TYPE_BY_STREAM.map(([, type]) => type)];
  return found ?? encrypted ?? hints.among(...possible) ?? "application/x-cfb";
}

async function readDirectory(reader: BlockReader): Promise<Buffer> {
  const header = await reader.read(0, 512);
  const sectorBytes = 2 ** header.readUInt16LE(30);
  if (sectorBytes !== 512 && sectorBytes !== 4096) throw new MalformedError();
  const slots = sectorBytes / 4;
  const slot = async (sector: number, index: number): Promise<number> =>
    (await reader.read((sector + 1) * sectorBytes + index * 4, 4)).readUInt32LE(0);

  // The header lists the first sectors of the allocation table, and a chain of sectors lists the rest (2.5).
  const listSectors = [header.readUInt32LE(68)];
  const tableSector = async (index: number): Promise<number> => {
    if (index < HEADER_FAT_SECTORS) return header.readUInt32LE(76 + index * 4);
    const hops = Math.floor((index - HEADER_FAT_SECTORS) / (slots - 1));
    while (listSectors.length <= hops) listSectors.push(await slot(listSectors.at(-1) as number, slots - 1));
    return slot(listSectors[hops] as number, (index - HEADER_FAT_SECTORS) % (slots - 1));
  };

  const sectors: Buffer[] = [];
  let sector = header.readUInt32LE(48);
  while (sector <= LAST_REGULAR && sectors.length * sectorBytes < MAX_ENTRIES * ENTRY_BYTES) {
    sectors.push(await reader.read((sector + 1) * sectorBytes, sectorBytes));
    sector = await slot(await tableSector(Math.floor(sector / slots)), sector % slots);
  }
  return Buffer.concat(sectors);
}

// The root's children are a binary tree of siblings (2.6.1).
function topLevelNames(directory: Buffer): Set<string> {
  const names = new Set<string>();
  const ids = new Set([directory.readUInt32LE(76)]);
  for (const id of ids) {
    if (id > LAST_REGULAR) continue;
    const entry = directory.subarray(id * ENTRY_BYTES, (id + 1) * ENTRY_BYTES);
    names.add(entry.toString("utf16le", 0, Math.min(entry.readUInt16LE(64), 64) - 2).toLowerCase());
    ids.add(entry.readUInt32LE(68)).add(entry.readUInt32LE(72));
  }
  return names;
}
