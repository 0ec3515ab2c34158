import { ConfigurationError, checkOptions, type OptionCheck } from "@holdfast/core";
import { Redis, type RedisOptions } from "ioredis";

/** Where the jobs are. A queue and its workers must agree on all three. */
export interface ConnectionOptions {
  /** A `redis://` or `rediss://` URL, or ioredis options. */
  readonly connection: string | RedisOptions;
  /** The queue's name. `"holdfast"` by default. */
  readonly name?: string | undefined;
  /** What BullMQ's keys start with. `"bull"` by default. */
  readonly prefix?: string | undefined;
}

export const DEFAULT_NAME = "holdfast";
export const DEFAULT_PREFIX = "bull";

const LONGEST_RECONNECT_DELAY = 1000;

export const wholeNumber = (least: number): OptionCheck => [
  `a whole number from ${least}`,
  (value) => Number.isInteger(value) && (value as number) >= least && (value as number) < 2 ** 31,
];

const CONNECTION_OPTIONS: Readonly<Record<keyof ConnectionOptions, OptionCheck>> = {
  connection: ["a redis:// or rediss:// URL, or ioredis options (not a client, and with no `keyPrefix`)", isConnection],
  name: ['a string with no ":"', (value) => typeof value === "string" && /^[^:]+$/.test(value)],
  prefix: ["a string", (value) => typeof value === "string" && value !== ""],
};

export function checkConnectionOptions(
  options: ConnectionOptions,
  others: Readonly<Record<string, OptionCheck>>,
  owner: string,
): void {
  if (options?.connection === undefined) {
    throw new ConfigurationError(`${owner} needs a \`connection\`, such as "redis://127.0.0.1:6379".`);
  }
  checkOptions(options, { ...CONNECTION_OPTIONS, ...others }, owner);
}

/** A client that never stops trying to reconnect. `required` wins over the user's options. */
export function openRedis(connection: ConnectionOptions["connection"], required: RedisOptions): Redis {
  const retryStrategy = (attempt: number): number => Math.min(attempt * 100, LONGEST_RECONNECT_DELAY);
  const options = { retryStrategy, ...(typeof connection === "object" && connection), ...required, lazyConnect: false };
  return typeof connection === "string" ? new Redis(connection, options) : new Redis(options);
}

function isConnection(value: unknown): boolean {
  if (typeof value === "string") return /^rediss?:\/\//.test(value) && URL.canParse(value);
  return typeof value === "object" && value !== null && !("duplicate" in value) && !(value as RedisOptions).keyPrefix;
}
