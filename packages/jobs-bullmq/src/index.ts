export type { ConnectionOptions } from "./connection.js";
export { type BullMqQueue, createQueue, type QueueOptions } from "./queue.js";
export { QueueUnavailableError } from "./queue-unavailable-error.js";
export { type BullMqWorker, type CloseOptions, type FailedAttempt, startWorker, type WorkerOptions } from "./worker.js";
