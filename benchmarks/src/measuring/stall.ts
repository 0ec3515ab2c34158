import { monitorEventLoopDelay } from "node:perf_hooks";
import { setTimeout as sleep } from "node:timers/promises";

/** The longest that the event loop waited, in milliseconds, during each of so many runs. */
export async function stallsOf(work: () => Promise<unknown>, rounds: number): Promise<number[]> {
  const stalls: number[] = [];
  for (let round = 0; round < rounds; round++) {
    const delays = monitorEventLoopDelay({ resolution: 1 });
    delays.enable();
    // The monitor measures between its own ticks, so it needs one on each side.
    await sleep(5);
    await work();
    await sleep(5);
    delays.disable();
    stalls.push(delays.max / 1e6);
  }
  return stalls;
}
