import { getHashes } from "node:crypto";
import { FileNotFoundError, type FileStat, type UploadedFile } from "@holdfast/core";
import { type Finding, messageOf } from "../report/findings.js";
import { type Column, reread } from "../rows/column.js";
import { digestFile } from "../rows/digest-file.js";

export type Damage = Finding<"missing" | "wrong_size" | "wrong_checksum" | "failed">;

export interface Inspection {
  readonly stat?: FileStat | undefined;
  readonly damage?: Damage | undefined;
}

interface InspectOptions {
  readonly checksums?: boolean | undefined;
  readonly signal?: AbortSignal | undefined;
}

const ALGORITHMS = new Set(getHashes());

/** The metadata key under which the file has a checksum. */
export function algorithmOf({ data: { metadata } }: UploadedFile): string | undefined {
  return Object.keys(metadata).find((key) => ALGORITHMS.has(key) && typeof metadata[key] === "string");
}

/** Asks the storage. The app may be replacing the file, so damage counts only if it lasts and the row still names it. */
export async function inspectFile(column: Column, file: UploadedFile, options: InspectOptions): Promise<Inspection> {
  const first = await look(file, options);
  if (!first.damage) return first;
  const current = await reread(column, file);
  if (!current) return {};
  const second = await look(current, options);
  return !second.damage || (await reread(column, file)) ? second : {};
}

async function look(file: UploadedFile, { checksums, signal }: InspectOptions): Promise<Inspection> {
  try {
    const stat = await file.stat({ signal });
    if (!stat) return { damage: { kind: "missing" } };
    if (file.size !== null && file.size !== stat.size) {
      return { stat, damage: { kind: "wrong_size", size: stat.size, message: `The row says ${file.size} bytes.` } };
    }
    return { stat, damage: checksums ? await compareChecksum(file, signal) : undefined };
  } catch (error) {
    signal?.throwIfAborted();
    return {
      damage: error instanceof FileNotFoundError ? { kind: "missing" } : { kind: "failed", message: messageOf(error) },
    };
  }
}

async function compareChecksum(file: UploadedFile, signal: AbortSignal | undefined): Promise<Damage | undefined> {
  const algorithm = algorithmOf(file);
  if (algorithm === undefined) return undefined;
  const expected = file.data.metadata[algorithm] as string;
  const digest = await digestFile(file, algorithm, signal);
  // Shrine's rows may have it in base64.
  if (expected.toLowerCase() === digest.toString("hex") || expected.trim() === digest.toString("base64"))
    return undefined;
  return { kind: "wrong_checksum", message: `Its ${algorithm} is ${digest.toString("hex")}, not ${expected}.` };
}
