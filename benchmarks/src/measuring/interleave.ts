/** Compares the work's output with what it should be, and removes it. It is not timed. */
export type Check = () => unknown;

export type Contender = () => Promise<Check>;

/** Milliseconds, one entry for each round. CPU time is that of all this process's threads, system time included. */
export interface Timings {
  readonly clock: number[];
  readonly cpu: number[];
}

export interface Rounds {
  readonly rounds: number;
  /** Rounds that come first and are not counted. */
  readonly warmUp?: number;
}

/** Runs every contender once in each round, and turns the order around from one round to the next. */
export async function interleave<Name extends string>(
  contenders: Readonly<Record<Name, Contender>>,
  { rounds, warmUp = 1 }: Rounds,
): Promise<Record<Name, Timings>> {
  const entries = Object.entries<Contender>(contenders).map(([name, work]) => {
    const timings: Timings = { clock: [], cpu: [] };
    return { name, work, timings };
  });
  for (let round = -warmUp; round < rounds; round++) {
    for (const { work, timings } of entries.reverse()) {
      const cpuBefore = process.cpuUsage();
      const started = performance.now();
      const check = await work();
      if (round >= 0) {
        timings.clock.push(performance.now() - started);
        const { user, system } = process.cpuUsage(cpuBefore);
        timings.cpu.push((user + system) / 1000);
      }
      await check();
    }
  }
  return Object.fromEntries(entries.map(({ name, timings }) => [name, timings])) as Record<Name, Timings>;
}

/** Divides within each round, so that a slow spell of the machine weighs on both sides. */
export function ratios(dividends: readonly number[], divisors: readonly number[]): number[] {
  return dividends.map((dividend, round) => dividend / (divisors[round] as number));
}

/** How many times as fast as `peer` the `subject` was, on the clock. */
export function speedRatios(subject: Timings, peer: Timings): number[] {
  return ratios(peer.clock, subject.clock);
}
