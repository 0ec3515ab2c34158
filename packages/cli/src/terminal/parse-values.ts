import { InvalidArgumentError } from "commander";

const SECONDS_IN = { s: 1, m: 60, h: 3600, d: 86_400 };

/** Seconds. A unit is required, since whoever writes "24" and means hours would lose files. */
export function parseDuration(text: string): number {
  if (text === "0") return 0;
  const [, amount, unit] = /^(\d{1,9}(?:\.\d{1,9})?)([smhd])$/.exec(text) ?? [];
  if (unit === undefined) throw new InvalidArgumentError("Give a number and a unit, as in 90s, 30m, 24h or 7d.");
  return Number(amount) * SECONDS_IN[unit as keyof typeof SECONDS_IN];
}

export function parseCount(text: string): number {
  if (!/^\d{1,15}$/.test(text)) throw new InvalidArgumentError("Give a whole number.");
  return Number(text);
}

export function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}
