import { availableParallelism } from "node:os";
import { Limiter } from "../collections/limiter.js";
import { Thread } from "./thread.js";
import { type TimeLimit, withTimeLimit } from "./time-limit.js";

const MAX_THREADS = 4;
// WebAssembly's memory only grows, so ending the thread is the one way to give it back.
const IDLE_MILLISECONDS = 30_000;

export interface TaskOptions<Question, Answer> extends TimeLimit {
  /** Answers the thread's `ask`. What it throws, the task throws. */
  readonly answer?: ((question: Question) => Answer | Promise<Answer>) | undefined;
}

/**
 * Runs tasks in threads of a file that calls `serveTasks`: one for each core, up to four. They start on demand, are
 * reused, and do not keep the process alive. A time-out or a signal ends the task's thread.
 */
export class WorkerPool<Task, Result, Question = never, Answer = never> {
  readonly #file: URL;
  readonly #limiter = new Limiter(Math.min(availableParallelism(), MAX_THREADS));
  readonly #idle = new Map<Thread, NodeJS.Timeout>();

  constructor(file: URL) {
    this.#file = file;
  }

  /** The time limit starts when the task's turn comes. */
  run(task: Task, options: TaskOptions<Question, Answer> = {}): Promise<Result> {
    const work = async (signal: AbortSignal): Promise<Result> => {
      const thread = this.#take();
      try {
        return (await thread.run(task, options.answer, signal)) as Result;
      } finally {
        if (thread.isUsable) this.#rest(thread);
      }
    };
    return this.#limiter.run(() => withTimeLimit(options, work), options.signal);
  }

  /** The thread that worked last, so that those which only a peak needed can end. */
  #take(): Thread {
    for (const [thread, timer] of [...this.#idle].reverse()) {
      clearTimeout(timer);
      this.#idle.delete(thread);
      if (thread.isUsable) return thread;
    }
    return new Thread(this.#file);
  }

  #rest(thread: Thread): void {
    const retire = (): void => {
      this.#idle.delete(thread);
      void thread.end();
    };
    this.#idle.set(thread, setTimeout(retire, IDLE_MILLISECONDS).unref());
  }
}
