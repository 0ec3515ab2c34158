export type Target = { readonly atLeast: number } | { readonly atMost: number };

/** Prints one figure. A missed target is printed and is no failure, because a busy machine can cause it. */
export function report(label: string, samples: readonly number[], unit: string, target?: Target): void {
  const median = quantile(samples, 0.5);
  const spread = samples.length > 1 ? `(${format(quantile(samples, 0.25))} to ${format(quantile(samples, 0.75))})` : "";
  const figure = `${format(median).padStart(7)} ${unit.padEnd(5)} ${spread.padEnd(18)}`;
  console.log(`  ${label.padEnd(64)} ${figure} ${target ? verdict(median, target) : ""}`.trimEnd());
}

function verdict(value: number, target: Target): string {
  return "atLeast" in target
    ? `${value >= target.atLeast ? "meets" : "MISSES"} at least ${target.atLeast}`
    : `${value <= target.atMost ? "meets" : "MISSES"} at most ${target.atMost}`;
}

function quantile(samples: readonly number[], fraction: number): number {
  const sorted = samples.toSorted((one, other) => one - other);
  const position = (sorted.length - 1) * fraction;
  const below = sorted[Math.floor(position)] as number;
  const above = sorted[Math.ceil(position)] as number;
  return below + (above - below) * (position % 1);
}

function format(value: number): string {
  return value.toFixed(Number.isInteger(value) || value >= 100 ? 0 : value >= 10 ? 1 : 2);
}
