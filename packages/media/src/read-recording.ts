import { DecodeError, type TimeLimit, WorkerPool } from "@holdfast/core/decoder";
import type { ContainerName } from "./container/container-name.js";
import type { RangedFile, Recording } from "./container/recording.js";

export interface ContainerTask {
  readonly container: ContainerName;
  readonly size: number;
}

export type Range = readonly [start: number, end: number];

// The index of a long video takes a while to parse, and that of a hostile one for ever.
const pool = new WorkerPool<ContainerTask, Recording | null, Range, Uint8Array>(
  new URL("../dist/worker.js", import.meta.url),
);

/** Null when the container cannot be read. A storage's failure still rejects: it says nothing about the file. */
export async function readRecording(
  container: ContainerName,
  file: RangedFile,
  limit: TimeLimit,
): Promise<Recording | null> {
  try {
    return await pool.run({ container, size: file.size }, { ...limit, answer: (range) => file.read(...range) });
  } catch (error) {
    if (error instanceof DecodeError && !limit.signal?.aborted) return null;
    throw error;
  }
}
