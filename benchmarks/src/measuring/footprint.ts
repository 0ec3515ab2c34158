import { readFileSync } from "node:fs";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { MIB } from "../setup/content.ts";
import type { Contender } from "./interleave.ts";
import { runScript } from "./run-script.ts";

export interface Footprint {
  readonly milliseconds: number;
  /** Peak resident memory, less that of the same process before the work. */
  readonly aboveIdleMiB: number;
}

export type Footprints = { readonly [Key in keyof Footprint]: number[] };

/** For a script in `processes/`: does the work once, and prints its footprint. */
export async function printFootprint(work: Contender): Promise<void> {
  const idle = process.memoryUsage.rss();
  const started = performance.now();
  const check = await work();
  const footprint: Footprint = { milliseconds: performance.now() - started, aboveIdleMiB: (peakBytes() - idle) / MIB };
  await check();
  console.log(JSON.stringify(footprint));
}

/** The same, for the memory that is in use. Most of a peak is buffers that wait to be collected, so this collects first. */
export async function printLiveFootprint(work: Contender): Promise<void> {
  setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc") as () => void;
  const liveBytes = (): number => {
    // Buffers are freed by the collection after the one that finds them.
    collect();
    collect();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  };
  const idle = liveBytes();
  const samples = [idle];
  const timer = setInterval(() => samples.push(liveBytes()), 50);
  const started = performance.now();
  const check = await work();
  const footprint: Footprint = {
    milliseconds: performance.now() - started,
    aboveIdleMiB: (Math.max(...samples) - idle) / MIB,
  };
  clearInterval(timer);
  await check();
  console.log(JSON.stringify(footprint));
}

/** Runs such a script several times, since a process has only one peak. */
export async function footprintsOf(script: string, parameters: readonly string[], runs = 3): Promise<Footprints> {
  const all: Footprint[] = [];
  while (all.length < runs) all.push(await runScript<Footprint>(`processes/${script}`, parameters));
  return { milliseconds: all.map((one) => one.milliseconds), aboveIdleMiB: all.map((one) => one.aboveIdleMiB) };
}

function peakBytes(): number {
  if (process.platform !== "linux") return process.resourceUsage().maxRSS * 1024;
  // On Linux, maxRSS starts at the size of the parent process.
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync("/proc/self/status", "utf8"))?.[1]) * 1024;
}
