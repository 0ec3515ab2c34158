import type { Job } from "@holdfast/core";
import { type JobsOptions, Queue } from "bullmq";
import type { Redis } from "ioredis";
import { type ConnectionOptions, DEFAULT_NAME, DEFAULT_PREFIX, openRedis } from "./connection.js";

/** A connection that adds jobs. Left to itself, BullMQ waits for Redis for ever; this fails while Redis is away. */
export class Producer {
  readonly #redis: Redis;
  readonly #queue: Queue<Job>;
  #lastError: unknown;
  #attempt: Promise<void> | undefined;

  constructor({ connection, name = DEFAULT_NAME, prefix = DEFAULT_PREFIX }: ConnectionOptions, timeout: number) {
    this.#redis = openRedis(connection, {
      enableOfflineQueue: false,
      maxRetriesPerRequest: 0,
      // A connection that has gone silent is dropped, so that a new one can be made.
      socketTimeout: timeout,
    });
    this.#redis.on("error", (error) => {
      this.#lastError = error;
    });
    this.#redis.on("ready", () => {
      this.#lastError = undefined;
    });
    // BullMQ makes these checks once, and a queue whose check was cut off rejects every job from then on.
    const unchecked = { skipWaitingForReady: true, skipVersionCheck: true, skipMetasUpdate: true };
    this.#queue = new Queue(name, { connection: this.#redis, prefix, ...unchecked });
    // It repeats the client's errors, which reach the caller of `add`.
    this.#queue.on("error", () => {});
  }

  async add(job: Job, options: JobsOptions): Promise<void> {
    if (["connecting", "connect"].includes(this.#redis.status)) await this.#attemptEnded();
    if (this.#redis.status !== "ready") throw this.#lastError ?? new Error("the connection is closed");
    await this.#queue.add(job.type, job, options);
  }

  async close(): Promise<void> {
    await this.#queue.close();
    this.#redis.disconnect();
  }

  #attemptEnded(): Promise<void> {
    this.#attempt ??= new Promise((resolve) => {
      const end = (): void => {
        this.#redis.off("ready", end).off("close", end).off("end", end);
        this.#attempt = undefined;
        resolve();
      };
      this.#redis.on("ready", end).on("close", end).on("end", end);
    });
    return this.#attempt;
  }
}
