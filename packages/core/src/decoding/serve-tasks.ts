import { type MessagePort, parentPort } from "node:worker_threads";
import { ConfigurationError, messageOf } from "../errors/holdfast-error.js";
import { DecodeError } from "./decode-error.js";
import type { Assignment, Ending, FromThread, Reply } from "./task-messages.js";

/**
 * Makes this worker thread do the tasks of a `WorkerPool`. `ask` calls the task's `answer` on the main thread.
 * A result's `pixels` are handed over without a copy, so they need an `ArrayBuffer` of their own.
 */
export function serveTasks<Task, Question = never, Answer = never>(
  work: (task: Task, ask: (question: Question) => Promise<Answer>) => unknown,
): void {
  if (!parentPort) throw new ConfigurationError("serveTasks() belongs in the file that a WorkerPool runs.");
  parentPort.on("message", async ({ task, port }: Assignment) => {
    port.postMessage({ kind: "started" } satisfies FromThread);
    try {
      const result = await work(task as Task, askerOn(port));
      const { pixels } = (result ?? {}) as { pixels?: Uint8Array<ArrayBuffer> };
      port.postMessage({ kind: "result", result } satisfies Ending, pixels ? [pixels.buffer] : []);
    } catch (error) {
      port.postMessage(endingOf(error));
    }
  });
}

function askerOn<Question, Answer>(port: MessagePort): (question: Question) => Promise<Answer> {
  const waiting: ((reply: Reply) => void)[] = [];
  port.on("message", (reply: Reply) => {
    waiting[reply.id]?.(reply);
    delete waiting[reply.id];
  });
  return async (question) => {
    const reply = await new Promise<Reply>((resolve) => {
      port.postMessage({ kind: "question", id: waiting.push(resolve) - 1, question } satisfies FromThread);
    });
    // The main thread has the real error, and throws it once this task has unwound.
    if (reply.kind === "declined") throw new DecodeError("image_corrupt", "was declined.");
    return reply.answer as Answer;
  };
}

function endingOf(error: unknown): Ending {
  if (error instanceof DecodeError) return { kind: "refusal", code: error.code, message: error.message };
  const { syscall, code } = (error ?? {}) as NodeJS.ErrnoException;
  return { kind: "crash", message: messageOf(error), systemCode: syscall && code };
}
