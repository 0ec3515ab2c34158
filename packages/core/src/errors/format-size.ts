const UNITS = ["KB", "MB", "GB", "TB"];

/** A size for a message, in steps of 1024: "10 MB". `round` keeps "not larger than" or "not smaller than" true. */
export function formatSize(bytes: number, { round = Math.floor }: { round?: (value: number) => number } = {}): string {
  const power = UNITS.findLastIndex((_, index) => bytes >= 1024 ** (index + 1)) + 1;
  if (power === 0) return `${bytes} ${bytes === 1 ? "byte" : "bytes"}`;
  return `${round((bytes * 100) / 1024 ** power) / 100} ${UNITS[power - 1]}`;
}
