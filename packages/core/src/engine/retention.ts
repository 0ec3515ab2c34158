/** Seconds, or a number and a unit. */
export type Duration = number | `${number}${"s" | "m" | "h" | "d"}`;

const SECONDS_IN = { s: 1, m: 60, h: 3600, d: 86_400 };

/** NaN for anything that is no duration. */
export function secondsIn(duration: unknown): number {
  if (typeof duration !== "string") return Number.isFinite(duration) ? (duration as number) : Number.NaN;
  const [, amount, unit] = /^(\d{1,9}(?:\.\d{1,9})?)([smhd])$/.exec(duration) ?? [];
  return Number(amount) * SECONDS_IN[unit as keyof typeof SECONDS_IN];
}

/** Seconds for which an uploader keeps a file that rows have stopped naming. */
export function retentionOf(options: { readonly keepFiles?: boolean; readonly retention?: Duration }): number {
  return options.keepFiles ? Number.POSITIVE_INFINITY : secondsIn(options.retention ?? 0);
}
