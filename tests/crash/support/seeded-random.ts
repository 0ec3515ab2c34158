import { createHash } from "node:crypto";

/** Whole numbers below `limit`: the same ones for the same seed. */
export function seededRandom(seed: string): (limit: number) => number {
  let drawn = 0;
  return (limit) => createHash("sha256").update(`${seed} ${drawn++}`).digest().readUInt32BE() % limit;
}
